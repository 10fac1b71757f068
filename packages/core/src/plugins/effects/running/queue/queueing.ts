// What `runEffects` adds to the reducer: it keeps the queues. All of it is pure, so the DevTools replay it.
import { isEdit, isUnrecorded, ruleFor, setFields } from '../../../base'
import type { HistoryState, Outcome, Performed, Reduction, Runtime } from '../../../base'
import { dueIn } from '../../calls'
import { openQueueOf, setOpenQueue, setQueues } from '../../pending'
import type { EffectsMeta, PendingState, Queue } from '../../pending'
import { beginWhatIsDue, PROGRESS_ACTIONS } from './progress'
import { refreshScopes } from './refresh'
import { keepHistory } from './replayQueue'
import { followRequests, forgetNews, moveNews, noteNews } from './requests'
import { addStep, emptyQueue } from './steps'
import { withoutTwins } from './twins'
import { withdraw } from './withdraw'

interface CountingState extends HistoryState {
  /** The dispatch that made the last step, and how many it has made. */
  readonly lastStep?: { readonly dispatch: string; readonly count: number }
}

export function queueing(inner: Runtime): Partial<Runtime> {
  return {
    actions: { ...inner.actions, ...PROGRESS_ACTIONS },
    recordChanges(reduction, given) {
      const previous = withoutTwins(reduction, given)
      const refreshed = refreshScopes(reduction, previous)
      inner.recordChanges(reduction, previous)
      for (const { queue, end, voided } of refreshed) {
        setOpenQueue(reduction, queue)
        keepHistory(reduction, queue.scope, end, voided)
      }
      followLogout(reduction, previous)
      followRequests(reduction)
      beginWhatIsDue(reduction)
    },
    moveScope(reduction, from, to) {
      inner.moveScope?.(reduction, from, to)
      moveNews(reduction, from.id, to.id)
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
  return spared ? { ...outcome, skipped: undefined, goesOn: false } : outcome
}

function nextStepId(reduction: Reduction): string {
  const { effects: dispatch }: EffectsMeta = reduction.meta
  if (!dispatch) return 'silent'
  const { lastStep }: CountingState = reduction.state
  const count = lastStep?.dispatch === dispatch ? lastStep.count + 1 : 0
  setFields<CountingState>(reduction, { lastStep: { dispatch, count } })
  return `${dispatch}.${count}`
}

/** Retries could go on for ever, and would soon be made in the next user's name. */
function followLogout(reduction: Reduction, previous: unknown): void {
  const { runtime, action, meta } = reduction
  for (const [id, queues] of (reduction.state as PendingState).queues ?? []) {
    if (ruleFor(runtime, id, action, previous).reset !== 'all') continue
    const ended = queues.map((queue): Queue => ({ ...queue, endedBy: 'logout' }))
    setQueues(reduction, id, (meta as EffectsMeta).retries ? [] : ended)
  }
}
