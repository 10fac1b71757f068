import { apply, gapOf, invert, putBack } from '../changes'
import { flip, type Call, type Step } from './entry'
import type { Outcome } from './operation'
import { sideOf, takeEntry } from './side'
import { peek, push } from './stack'
import { shiftMarks, type Timeline } from './timeline'

/**
 * Takes back the nearest entry of one side, and puts the opposite of what that really did on the
 * other. An entry with nothing left to take back is dropped.
 */
export function travel(timeline: Timeline, value: unknown, undoing: boolean): Outcome {
  const { mask } = timeline
  const from = undoing ? timeline.past : timeline.future
  let to = undoing ? timeline.future : timeline.past
  const { info } = peek(from.entries)!
  const { rest, moves, conflicts } = takeEntry(from, value, mask)
  const calls: Call[] = []
  let opposite: Step | undefined
  for (const { step, applied, before, after, conflicts } of moves) {
    const { effect, restore } = step
    if (effect) calls.push({ ...effect, before, after, conflicts })
    opposite = {
      info,
      change: invert(applied, before, after),
      gap: opposite ? undefined : gapOf(before, to.drift, mask),
      effect: effect && flip(effect),
      restore: restore && { near: restore.far, far: restore.near },
      next: opposite,
    }
    value = after
  }
  let { marks } = timeline
  if (opposite) to = sideOf(push(to.entries, opposite))
  else marks = shiftMarks(marks, timeline.past.entries.height + (undoing ? 0 : 1), -1)
  if (opposite?.restore) value = apply(putBack(opposite.restore.near, value, mask), value)
  const past = undoing ? rest : to
  const future = undoing ? to : rest
  return {
    timeline: { ...timeline, past, future, marks, run: undefined },
    value,
    entry: opposite && info,
    calls,
    conflicts,
  }
}
