// The next keystroke mostly goes on from the same person's last, so a timeline keeps where that was.
import { cursorAfter, invert, moveCursor, trailOf } from '../changes'
import type { Cursor, Mask, Trail } from '../changes'
import type { StepTakenBack } from './entries/takeBackEntry'
import { revertedBy, type Recorded } from './operation'

/** Where the last recorded edit of running text ended, and where the last unrecorded one did. */
export interface Cursors {
  readonly mine: Cursor | undefined
  readonly theirs: Cursor | undefined
}

export const NO_CURSORS: Cursors = { mine: undefined, theirs: undefined }

export function cursorsAfterCommand(cursors: Cursors, command: Recorded): Cursors {
  const { trail } = command
  if (!trail?.size) return cursors
  const mine = revertedBy(command) === undefined ? cursorAfter(trail) : undefined
  return { mine, theirs: moveCursor(cursors.theirs, trail) }
}

export function cursorsAfterUnrecorded(cursors: Cursors, trail: Trail | undefined): Cursors {
  return trail?.size
    ? { mine: moveCursor(cursors.mine, trail), theirs: cursorAfter(trail) }
    : cursors
}

/** An undo or redo ends your typing, as a revert does, but not theirs. */
export function cursorsAfterSteps(
  { theirs }: Cursors,
  steps: readonly StepTakenBack[],
  mask: Mask,
): Cursors {
  if (!theirs) return NO_CURSORS
  for (const { applied, before, after } of steps) {
    theirs = moveCursor(theirs, trailOf(invert(applied, before, after), after, mask))
  }
  return { mine: undefined, theirs }
}
