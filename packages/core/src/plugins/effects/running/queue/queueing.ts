// What `runEffects` adds to the reducer: it keeps the queues. All of it is pure, so the DevTools replay it.
import { historyOf, isEdit, isUnrecorded, itemAt, keepTop, nextId, ruleFor } from '../../../base'
import { setFields, setHistory, setValue, valueIn, withTracked } from '../../../base'
import type { HistoryState, Moment, Outcome, Performed, Reduction } from '../../../base'
import type { Runtime, Scope, Summary } from '../../../base'
import { dueIn } from '../../calls'
import { firstCallIn, openQueueOf, queuesOf, setQueues } from '../../pending'
import type { EffectsMeta, PendingState, Queue, Step } from '../../pending'
import { begin, nextToBegin } from './fold'
import { asBegun } from './putBack'
import { refreshScopes } from './refresh'
import { refuse } from './refusal'
import { followRequests, forgetNews, noteNews } from './requests'
import { addStep, emptyQueue, mayBeHeld, trimSteps } from './steps'
import { withdraw } from './withdraw'

/** The payload of the actions by which the runner reports on a call. */
export interface AboutCall {
  readonly scope: string
  readonly key: string
}

interface CountingState extends HistoryState {
  /** The dispatch that made the last step, and how many it has made. */
  readonly lastStep?: { readonly dispatch: string | undefined; readonly count: number }
}

export function queueing(inner: Runtime): Partial<Runtime> {
  return {
    actions: {
      ...inner.actions,
      'undoHistory/effectStarted': startCall,
      'undoHistory/effectRetrying': answering((_, queue) => ({ ...queue, isRetrying: true })),
      'undoHistory/effectsSettled': answering(confirmCall),
      'undoHistory/effectTakenBack': takeCallBack,
    },
    recordChanges(reduction, previous) {
      const refreshed = refreshScopes(reduction, previous)
      inner.recordChanges(reduction, previous)
      for (const { queue, end, voided } of refreshed) {
        setOpenQueue(reduction, queue)
        rewrite(reduction, queue.scope, end, voided)
      }
      followLogout(reduction, previous)
      followRequests(reduction)
      beginWhatIsDue(reduction)
    },
    afterPerform: (reduction, performed) =>
      reduction.source === 'preview' ? performed.outcome : followOperation(reduction, performed),
  }
}

function followOperation(reduction: Reduction, { scope, ...done }: Performed): Outcome {
  const { operation, outcome } = done
  const { kind } = operation
  const old = openQueueOf(reduction.state, scope.id)
  if (kind === 'reset' || kind === 'remove') {
    forgetNews(reduction, scope.id)
    if (old) setOpenQueue(reduction, { ...old, endedBy: kind })
    return outcome
  }
  const isSilent = !(reduction.meta as EffectsMeta).effects
  const hasCalls = !isSilent && dueIn(outcome).length > 0
  const isNews = isUnrecorded(operation) || kind === 'replaceId'
  if (isNews && isEdit(operation)) noteNews(reduction, scope.id, operation)
  if (!old && !hasCalls) return outcome

  const step = { ...done, id: nextStepId(reduction), isSilent }
  const queue = addStep(reduction, old ?? emptyQueue(scope), step)
  const spared = withdraw(queue)
  setOpenQueue(reduction, spared ?? queue)
  // Sparing the server was this undo's work, even if it found nothing to change.
  return spared ? { ...outcome, goesOn: false } : outcome
}

function nextStepId(reduction: Reduction): string {
  const { effects: dispatch }: EffectsMeta = reduction.meta
  const { lastStep }: CountingState = reduction.state
  const count = lastStep && lastStep.dispatch === dispatch ? lastStep.count + 1 : 0
  setFields<CountingState>(reduction, { lastStep: { dispatch, count } })
  return `${dispatch}.${count}`
}

function setOpenQueue(reduction: Reduction, queue: Queue): void {
  const { id } = queue.scope
  const ended = queuesOf(reduction.state, id).filter(({ endedBy }) => endedBy)
  setQueues(reduction, id, [...ended, queue])
}

/** Only a call that may be held needs the runner to say when it begins. */
function beginWhatIsDue(reduction: Reduction): void {
  for (const [id, [queue, ...later]] of (reduction.state as PendingState).queues ?? []) {
    if (!queue || queue.begun.size || mayBeHeld(firstCallIn(queue))) continue
    if (!nextToBegin(queue.waiting).some(mayBeHeld)) {
      setQueues(reduction, id, [begin(queue), ...later])
    }
  }
}

/** An action about a call that this store lacks has come from another tab, or too late. */
function startCall(reduction: Reduction, { scope, key }: AboutCall): void {
  const queues = queuesOf(reduction.state, scope)
  const next = queues.find(({ waiting }) => waiting.size)
  reduction.isIdle = !next || itemAt(next.waiting, 0).key !== key
  const started = () => queues.map((queue) => (queue === next ? begin(queue) : queue))
  if (!reduction.isIdle) setQueues(reduction, scope, started())
}

function answering(change: (reduction: Reduction, queue: Queue) => Queue) {
  return (reduction: Reduction, { scope, key }: AboutCall) => {
    const [queue, ...later] = queuesOf(reduction.state, scope)
    if (!queue?.begun.size || firstCallIn(queue).key !== key) reduction.isIdle = true
    else setQueues(reduction, scope, [change(reduction, queue), ...later])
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
  rewrite(reduction, scope, end, refused)
  return queue
}

/** Listeners hear of each entry that has lost the commands of some `gone` steps. */
function rewrite(reduction: Reduction, scope: Scope, end: Moment, gone: readonly Step[]): void {
  const start = { history: historyOf(reduction.state, scope), value: valueIn(reduction, scope) }
  setHistory(reduction, scope.id, end.history)
  const withdrawn = gone.map(({ operation }) => operation)
  const operation: Summary = { kind: 'summary', withdrawn }
  const entries = new Map(gone.map(({ outcome }) => [outcome.entry?.id, outcome.entry]))
  for (const entry of entries.size ? entries.values() : [undefined]) {
    const outcome: Outcome = {
      history: end.history,
      value: end.value,
      entry,
      event: entry && 'rollback',
    }
    reduction.performed?.push({ scope, operation, start, outcome })
  }
}

/** Retries could go on for ever, and would soon be made in the next user's name. */
function followLogout(reduction: Reduction, previous: unknown): void {
  const { runtime, action, meta } = reduction
  for (const [id, queues] of (reduction.state as PendingState).queues ?? []) {
    if (ruleFor(runtime, id, action, previous).reset !== 'all') continue
    const left = (meta as EffectsMeta).retries ? [] : queues
    setQueues(
      reduction,
      id,
      left.map((queue) => ({ ...queue, endedBy: 'logout' })),
    )
  }
}
