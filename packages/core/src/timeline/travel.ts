import { apply, gapOf, invert, putBack, type Change } from '../changes'
import { flip, type Call, type EntryInfo, type Step } from './entry'
import type { Outcome } from './operation'
import { sideOf, takeEntry, type Move } from './side'
import { peek, push } from './stack'
import { shiftMarks, type Timeline } from './timeline'

/**
 * Takes back the nearest entry of one side, and puts the opposite of what that really did on the
 * other. An entry with nothing left to take back is dropped.
 */
export function travel(timeline: Timeline, value: unknown, undoing: boolean): Outcome {
  const { mask, limit, journal } = timeline
  const side = undoing ? timeline.past : timeline.future
  const { rest, moves, conflicts } = takeEntry(side, value, mask)
  let { marks } = timeline
  let other = undoing ? timeline.future : timeline.past
  const opposite = oppositeOf(
    peek(side.entries)!.info,
    moves,
    moves[0] && gapOf(value, other.drift, mask),
  )
  if (opposite) {
    other = sideOf(push(other.entries, opposite))
    value = moves[moves.length - 1]!.after
    if (opposite.restore) value = apply(putBack(opposite.restore.near, value, mask), value)
  } else marks = shiftMarks(marks, timeline.past.entries.height + (undoing ? 0 : 1), -1)

  const past = undoing ? rest : other
  const future = undoing ? other : rest
  return {
    timeline: { mask, limit, past, future, marks, run: undefined, journal },
    value,
    entry: opposite?.info,
    calls: moves.filter(({ step }) => step.effect).map(callOf),
    conflicts,
  }
}

/** The steps that take some moves back, which come in the reverse order. The last has the gap. */
function oppositeOf(
  info: EntryInfo,
  moves: readonly Move[],
  gap: Change | undefined,
): Step | undefined {
  let next: Step | undefined
  for (const { step, applied, before, after } of moves) {
    const { effect, restore } = step
    next = {
      info,
      change: invert(applied, before, after),
      gap: next ? undefined : gap,
      effect: effect && flip(effect),
      restore: restore && { near: restore.far, far: restore.near },
      next,
    }
  }
  return next
}

function callOf({ step, before, after, conflicts }: Move): Call {
  return { ...step.effect!, before, after, conflicts }
}
