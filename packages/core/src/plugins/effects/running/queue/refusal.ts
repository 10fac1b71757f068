// The server has refused the first call of a queue, and so still holds the value before it.
import { itemAt, nextId, slice, stackOf } from '../../../base'
import type { Reduction } from '../../../base'
import { maskOfScope } from '../../../diffs/diffs'
import { firstCallIn, originsOf, type Call, type Queue, type Step } from '../../pending'
import { carryYielding, relay } from './carry'
import { partsOfCall } from './fold'
import { forgetCommand } from './forgetCommand'
import { asBegun, planPutBack } from './putBack'
import { NOTHING_KEPT, replayQueue, withValue, type Replay, type Replayed } from './replayQueue'
import { whereServerIs } from './whereServerIs'

/**
 * Goes on as if what was refused had never been asked for. A later step that then changes nothing,
 * such as the undo of the refused command, has no call.
 */
export function refuse(reduction: Reduction, queue: Queue): Replayed & { refused: Step[] } {
  const spareId = nextId(reduction)
  const call = firstCallIn(queue)
  const ids = new Set(partsOfCall(call).map(({ step }) => step))
  const refused = slice(queue.steps).filter(({ id }) => ids.has(id))
  const first = itemAt(queue.steps, 0)
  const plan = first.isLoad ? withoutLoaded(queue) : withoutSteps(queue, spareId)
  const isLeftOut = ({ id }: Step) => ids.has(id)
  const replayed = replayQueue(reduction, { ...queue, isRetrying: false }, { ...plan, isLeftOut })
  return { ...replayed, refused }
}

function withoutSteps(queue: Queue, spareId: number): Omit<Replay, 'isLeftOut'> {
  const call = firstCallIn(queue)
  const steps = slice(queue.steps)
  return {
    kept: NOTHING_KEPT,
    start: whereServerIs(steps[0] as Step, call.index, spareId),
    moved: { before: asBegun(call).before, after: call.before },
    steps,
  }
}

/** The operations behind loaded calls are gone, so the call is taken out of the history as it stands. */
function withoutLoaded(queue: Queue): Omit<Replay, 'isLeftOut'> {
  const mask = maskOfScope(queue.scope)
  const [load, ...later] = slice(queue.steps) as [Step, ...Step[]]
  const { before: confirmed } = firstCallIn(queue)
  const loaded = slice(queue.begun)
    .filter(({ step }) => step === load.id)
    .map((call) => ({ ...call, ...call.asBegun, asBegun: undefined }))
  const [refused] = loaded as [Call]
  const { calls, value } = relay(loaded, {
    moved: { before: refused.before, after: refused.before },
    end: load.outcome.value,
    mask,
    isLeftOut: (call) => call === refused,
  })
  // A later redo of the same command needs its entry.
  const isRedone = calls.some((call) => call.direction !== 'undo' && sharesOrigin(call, refused))
  const outcome = isRedone
    ? withValue(load.outcome, value)
    : forgetCommand(load.outcome, refused, value)
  if (calls.length) {
    const steps = stackOf([{ ...load, outcome }, ...later])
    return planPutBack({ ...queue, begun: stackOf(calls), steps }, confirmed, mask)
  }
  const after = carryYielding({ before: refused.before, after: value }, confirmed, mask)
  return { kept: NOTHING_KEPT, start: outcome, moved: { before: value, after }, steps: later }
}

function sharesOrigin(a: Call, b: Call): boolean {
  return originsOf(a).some((origin) => originsOf(b).includes(origin))
}
