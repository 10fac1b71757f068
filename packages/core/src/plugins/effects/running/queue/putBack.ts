// Puts pending calls back on top of a new confirmed value.
import type { Mask } from '../../../../changes'
import { lastOf, slice, stackOf } from '../../../base'
import type { Edit } from '../../calls'
import { firstCallIn, type Call, type Queue, type Step } from '../../pending'
import { carryOnce, carryYielding } from './carry'
import { partsOfCall } from './fold'
import { NOTHING_KEPT, type Replay } from './replayQueue'

export function asBegun(call: Call): Edit {
  return call.asBegun ?? call
}

/** The steps of the begun calls, with those between them, and all that follow. */
export function splitSteps({ begun, steps }: Queue): [begun: Step[], later: Step[]] {
  const all = slice(steps)
  const last = lastOf(slice(begun, Math.max(0, begun.size - 1)).flatMap(partsOfCall))
  const count = all.findIndex(({ id }) => id === last?.step) + 1
  return [all.slice(0, count), all.slice(count)]
}

/**
 * The server may or may not have carried out a call that has begun. So that is not replayed, which
 * could leave it without a change or double it, and the news comes into the history after it.
 */
export function planPutBack(
  queue: Queue,
  confirmed: unknown,
  mask: Mask,
): Omit<Replay, 'isLeftOut'> {
  const [made, steps] = splitSteps(queue)
  const last = lastOf(made)
  const moved = { before: asBegun(firstCallIn(queue)).before, after: confirmed }
  if (!last) return { kept: NOTHING_KEPT, start: (steps[0] as Step).start, moved, steps }
  const { calls, end } = putBackBegun(slice(queue.begun), moved, mask)
  const kept = { begun: stackOf(calls), steps: stackOf(made) }
  // No step stands for what changed between the last loaded call and the load.
  const reached = last.isLoad ? movedOn(end, last.outcome.value, mask) : end
  return { kept, start: last.outcome, moved: reached, steps }
}

function putBackBegun(
  begun: readonly Call[],
  start: Edit,
  mask: Mask,
): { calls: Call[]; end: Edit } {
  let end = start
  const calls = begun.map((call) => {
    const { before, after } = asBegun(call)
    const now = movedOn(end, before, mask).after
    end = { before: after, after: carryOnce({ before, after }, now, mask) }
    return { ...call, before: now, after: end.after, asBegun: { before, after } }
  })
  return { calls, end }
}

/** Follows a change that was no call, and that therefore gives way to the server's news. */
function movedOn({ before: old, after: now }: Edit, next: unknown, mask: Mask): Edit {
  return { before: next, after: carryYielding({ before: old, after: next }, now, mask) }
}
