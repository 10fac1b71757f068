// An action with `record: 'refresh'` is reduced on the confirmed value, and not on the present.
import { adopt, type Mask } from '../../../../changes'
import { ABSENT, forgetSaves, getIn, isUnrecorded, ruleFor, setIn, setValue } from '../../../base'
import { valueIn, withTracked, type Reduction, type Scope, type Unrecorded } from '../../../base'
import type { Operation } from '../../../base'
import { maskOfScope } from '../../../diffs/diffs'
import type { Edit } from '../../calls'
import { isRefresh } from '../../effects'
import { firstCallIn, openQueueOf, type PendingState, type Queue, type Step } from '../../pending'
import { carry } from './carry'
import { beginAgain } from './fold'
import { lacksBegun, planPutBack, planReplayAll, splitSteps } from './putBack'
import { replayQueue, type Replayed } from './replayQueue'
import { missedNews, withNews } from './requests'

/**
 * Corrects what the app's reducer has made of `previous`, in each scope that has pending calls or knows
 * more than the answer. Gives the queues and the histories that go with that.
 */
export function refreshScopes(reduction: Reduction, previous: unknown): Replayed[] {
  const { queues = new Map() }: PendingState = reduction.state
  const ids = new Set<string>([
    ...queues.keys(),
    ...missedNews(reduction).map(({ scope }) => scope),
  ])
  return [...ids].flatMap((id) => {
    const scope = isRefresh(reduction, id, previous) && reduction.runtime.findScope(previous, id)
    return (
      (scope && valueIn(reduction, scope) !== ABSENT && refresh(reduction, scope, previous)) || []
    )
  })
}

function refresh(reduction: Reduction, scope: Scope, previous: unknown): Replayed | undefined {
  const { runtime, action } = reduction
  const rule = ruleFor(runtime, scope.id, action, previous)
  if (rule.reset) return
  const mask = maskOfScope(scope)
  const news = missedNews(reduction).filter((each) => each.scope === scope.id)
  const show = (value: unknown) =>
    setValue(reduction, scope, withTracked(scope.engine, valueIn(reduction, scope), value))
  const queue = openQueueOf(reduction.state, scope.id)
  if (!queue) return void show(withNews(valueIn(reduction, scope), news, mask))

  const theirs = unrecordedIn(queue)
  const known = theirs.reduce((value, edit) => carry(edit, value, mask), firstCallIn(queue).before)
  const answer = withNews(reducedOn(reduction, scope, previous, known), news, mask)
  // An answer shares nothing with the state, and each rebase would walk all of it.
  const confirmed = adopt(firstCallIn(queue).before, answer, mask)
  if (confirmed === known && !theirs.length) return void show(getIn(previous, scope.path))

  const { end, ...replayed } = layOn(reduction, queue, confirmed, isUnrecorded)
  show(end.value)
  const needsSaving = rule.dirty || theirs.some(({ dirty }) => dirty)
  const history = needsSaving ? forgetSaves(end.history) : end.history
  return { ...replayed, end: { history, value: end.value } }
}

/** `isHeld` tells the operations after the begun calls that `confirmed` already holds. */
export function layOn(
  reduction: Reduction,
  queue: Queue,
  confirmed: unknown,
  isHeld: (operation: Operation) => boolean,
): Replayed {
  const mask = maskOfScope(queue.scope)
  const replaysAll = lacksBegun(queue, confirmed, mask)
  const { steps, ...plan } = replaysAll
    ? planReplayAll(queue, confirmed)
    : planPutBack(queue, confirmed, mask)
  const [, later] = splitSteps(queue)
  const held = new Set(later.filter(({ operation }) => isHeld(operation)))
  const replayed = replayQueue(reduction, queue, {
    ...plan,
    steps: steps.map((step) => keepingSave(step, plan.moved, mask)),
    isLeftOut: (step) => held.has(step),
  })
  return replaysAll
    ? { ...replayed, queue: beginAgain(replayed.queue, firstCallIn(queue)) }
    : replayed
}

/** The server's data needs no saving, so a save that was made without it still counts. */
function keepingSave(step: Step, { before, after }: Edit, mask: Mask): Step {
  const { operation } = step
  if (!('saved' in operation)) return step
  const save = { ...operation, saved: carry({ before, after: operation.saved }, after, mask) }
  return { ...step, operation: save }
}

/** They are no part of any call, and so count as confirmed. */
function unrecordedIn(queue: Queue): Unrecorded[] {
  const [, later] = splitSteps(queue)
  return later.map(({ operation }) => operation).filter(isUnrecorded)
}

function reducedOn(
  { reducer, action }: Reduction,
  scope: Scope,
  previous: unknown,
  known: unknown,
) {
  const value = withTracked(scope.engine, getIn(previous, scope.path), known)
  return getIn(reducer(setIn(previous, scope.path, value), action), scope.path)
}
