// What becomes of the first call of a queue: it begins, and is retried, accepted or refused.
import { itemAt, keepTop, nextId, setValue, valueIn, withTracked } from '../../../base'
import type { Reduction, Runtime } from '../../../base'
import { firstCallIn, queuesOf, setQueues, type PendingState, type Queue } from '../../pending'
import { begin, nextToBegin } from './fold'
import { asBegun } from './putBack'
import { refuse } from './refusal'
import { keepHistory } from './replayQueue'
import { noteNews } from './requests'
import { mayBeHeld, trimSteps } from './steps'

/** The payload of the actions by which the runner reports on a call. */
interface AboutCall {
  readonly scope: string
  readonly key: string
}

export const PROGRESS_ACTIONS: Runtime['actions'] = {
  'undoHistory/effectStarted': startCall,
  'undoHistory/effectRetrying': /* @__PURE__ */ answering((_, queue) => ({
    ...queue,
    isRetrying: true,
  })),
  'undoHistory/effectsSettled': /* @__PURE__ */ answering(confirmCall),
  'undoHistory/effectTakenBack': takeCallBack,
}

/** Only a call that may be held needs the runner to say when it begins. */
export function beginWhatIsDue(reduction: Reduction): void {
  for (const [id, [queue, ...later]] of (reduction.state as PendingState).queues ?? []) {
    if (!queue || queue.begun.size || mayBeHeld(firstCallIn(queue))) continue
    if (!nextToBegin(queue.waiting).some(mayBeHeld)) {
      setQueues(reduction, id, [begin(queue), ...later])
    }
  }
}

/** An action about a call that this store lacks has come from another tab, or too late. */
function startCall(reduction: Reduction, { scope, key }: AboutCall): void {
  const nextIn = (queues: readonly Queue[]) => queues.find(({ waiting }) => waiting.size)
  const id = whereCallIs(reduction, scope, (queues) => {
    const next = nextIn(queues)
    return !!next && itemAt(next.waiting, 0).key === key
  })
  reduction.isIdle = id === undefined
  if (id === undefined) return
  const queues = queuesOf(reduction.state, id)
  const next = nextIn(queues)
  const started = queues.map((queue) => (queue === next ? begin(queue) : queue))
  setQueues(reduction, id, started)
}

/** The runner may report under an id that the scope has just left, since it hears of that later. */
function whereCallIs(
  { state }: Reduction,
  named: string,
  holdsCall: (queues: readonly Queue[]) => boolean,
): string | undefined {
  if (holdsCall(queuesOf(state, named))) return named
  const { queues }: PendingState = state
  return [...(queues ?? [])].find(([, each]) => holdsCall(each))?.[0]
}

function answering(change: (reduction: Reduction, queue: Queue) => Queue) {
  return (reduction: Reduction, { scope, key }: AboutCall) => {
    const isUnderWay = ([queue]: readonly Queue[]) =>
      !!queue?.begun.size && firstCallIn(queue).key === key
    const id = whereCallIs(reduction, scope, isUnderWay)
    reduction.isIdle = id === undefined
    if (id === undefined) return
    const [queue, ...later] = queuesOf(reduction.state, id)
    setQueues(reduction, id, [change(reduction, queue as Queue), ...later])
  }
}

function confirmCall(reduction: Reduction, queue: Queue): Queue {
  if (!queue.endedBy) noteNews(reduction, queue.scope.id, asBegun(firstCallIn(queue)))
  const begun = keepTop(queue.begun, queue.begun.size - 1)
  return trimSteps({ ...queue, begun, isRetrying: false })
}

function takeCallBack(reduction: Reduction, payload: AboutCall): void {
  answering(refuseCall)(reduction, payload)
  if (!reduction.isIdle) return
  // It keeps the ids in step with the store that made the call.
  nextId(reduction)
  reduction.isIdle = false
}

function refuseCall(reduction: Reduction, old: Queue): Queue {
  const { scope } = old
  const { queue, end, refused } = refuse(reduction, old)
  if (old.endedBy) return queue
  setValue(reduction, scope, withTracked(scope.engine, valueIn(reduction, scope), end.value))
  keepHistory(reduction, scope, end, refused)
  return queue
}
