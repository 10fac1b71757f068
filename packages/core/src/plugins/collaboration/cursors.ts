// The next keystroke mostly goes on from the same person's last, so a history keeps where that was.
import { cursorAfter, invert, moveCursor, trailOf, type Mask } from '../../changes'
import { withFields, type Engine, type Outcome, type UndoOrRedo } from '../base'
import type { Cursors, SharedCommand, SharedEdit, SharedMoment, SharedOutcome } from './types'
import type { TakenPiece } from './types'

/** The operations that move a cursor, but for an unrecorded edit. */
export function followingCursors(
  inner: Engine['operations'],
): Pick<Engine['operations'], 'record' | 'undo' | 'redo'> {
  const cross = (moment: SharedMoment, operation: UndoOrRedo) => {
    const outcome: SharedOutcome = inner[operation.kind](moment, operation)
    const { cursors, engine } = moment.history
    if (!cursors) return outcome
    return withCursors(outcome, afterPieces(cursors, outcome.pieces ?? [], engine.mask))
  }
  return {
    undo: cross,
    redo: cross,
    record(moment: SharedMoment, command: SharedCommand) {
      const outcome = inner.record(moment, command)
      const { trail, reverses } = command
      if (!outcome.entry || !trail?.size) return outcome
      const theirs = moveCursor(moment.history.cursors?.theirs, trail)
      return withCursors(outcome, { mine: reverses ? undefined : cursorAfter(trail), theirs })
    },
  }
}

function withCursors(outcome: Outcome, cursors: Cursors | undefined): Outcome {
  return withFields(outcome, { history: withFields(outcome.history, { cursors }) })
}

/** An undo or redo ends your typing, as a revert does, but not theirs. */
function afterPieces({ theirs }: Cursors, pieces: readonly TakenPiece[], mask: Mask) {
  if (!theirs) return
  for (const { applied, before, after } of pieces) {
    theirs = moveCursor(theirs, trailOf(invert(applied, before, after), after, mask))
  }
  return { mine: undefined, theirs }
}

export function afterTheirEdit({ trail }: SharedEdit, cursors?: Cursors): Cursors | undefined {
  if (!trail?.size) return cursors
  return { mine: moveCursor(cursors?.mine, trail), theirs: cursorAfter(trail) }
}
