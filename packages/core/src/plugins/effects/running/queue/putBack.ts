// Puts pending calls back on top of a new confirmed value.
import { diff, type Mask } from '../../../../changes'
import { itemAt, lastOf, slice, stackOf } from '../../../base'
import { maskOfScope } from '../../../diffs/diffs'
import type { Edit } from '../../calls'
import { firstCallIn, type Call, type Queue, type Step } from '../../pending'
import { carry, carryAlone, carryOnce, carryYielding, relay } from './carry'
import { foldedCalls, partsOfCall } from './fold'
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
  if (!last) return planReplayAll(queue, confirmed)
  const moved = { before: asBegun(firstCallIn(queue)).before, after: confirmed }
  const { calls, end } = putBackBegun(queue, moved, mask)
  const kept = { begun: stackOf(calls), steps: stackOf(made) }
  // No step stands for what changed between the last loaded call and the load.
  const reached = last.isLoad ? movedOn(end, last.outcome.value, mask) : end
  return { kept, start: last.outcome, moved: reached, steps }
}

export function planReplayAll(queue: Queue, confirmed: unknown): Omit<Replay, 'isLeftOut'> {
  const steps = slice(queue.steps)
  const moved = { before: asBegun(firstCallIn(queue)).before, after: confirmed }
  return { kept: NOTHING_KEPT, start: (steps[0] as Step).start, moved, steps }
}

function putBackBegun(queue: Queue, start: Edit, mask: Mask): { calls: Call[]; end: Edit } {
  let end = start
  const calls = slice(queue.begun).map((call) => {
    const { before, after } = asBegun(call)
    const now = movedOn(end, before, mask).after
    end = { before: after, after: carrierFor(queue)({ before, after }, now, mask) }
    return { ...call, before: now, after: end.after, asBegun: { before, after } }
  })
  return { calls, end }
}

/** Only a retry can still tell the server of what others have written. */
function carrierFor({ begun, isRetrying }: Queue): typeof carryOnce {
  return isRetrying && begun.size === 1 ? carryAlone : carryOnce
}

/**
 * Whether the one begun call is a command of which a value plainly holds nothing. Its steps can then be
 * replayed like any other, so that its undo leads to that value. If it has nothing left to change there,
 * that drops it, which is right only for a retry: a first attempt is on its way.
 */
export function lacksBegun(queue: Queue, value: unknown, mask: Mask): boolean {
  const call = firstCallIn(queue)
  if (queue.begun.size !== 1 || call.direction !== 'do' || itemAt(queue.steps, 0).isLoad) {
    return false
  }
  const edit = asBegun(call)
  const takenBack = carryYielding({ before: edit.after, after: edit.before }, value, mask)
  const replayed = carry(edit, value, mask)
  if (diff(takenBack, value, mask) || diff(replayed, carrierFor(queue)(edit, value, mask), mask)) {
    return false
  }
  return !!queue.isRetrying || !!diff(replayed, value, mask)
}

/** Follows a change that was no call, and that therefore gives way to the server's news. */
function movedOn({ before: old, after: now }: Edit, next: unknown, mask: Mask): Edit {
  return { before: next, after: carryYielding({ before: old, after: next }, now, mask) }
}

/** The calls of edits that came before a load, laid on the value that it has brought. */
export function moveAfterLoad(early: Queue, loaded: unknown): Call[] {
  const calls = foldedCalls(early)
  const moved = { before: firstCallIn(early).before, after: loaded }
  const [end, mask] = [lastOf(calls)?.after, maskOfScope(early.scope)]
  return relay(calls, { moved, end, mask, isLeftOut: () => false }).calls
}
