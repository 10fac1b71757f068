// An action with `record: 'refresh'` is reduced on the confirmed value, and not on the present.
import { adopt } from '../../../../changes'
import { ABSENT, forgetSaves, getIn, isUnrecorded, ruleFor, setIn, setValue } from '../../../base'
import { valueIn, withTracked, type Reduction, type Scope, type Unrecorded } from '../../../base'
import { maskOfScope } from '../../../diffs/diffs'
import { isRefresh } from '../../effects'
import { firstCallIn, openQueueOf, type PendingState, type Queue, type Step } from '../../pending'
import { carry } from './carry'
import { planPutBack, splitSteps } from './putBack'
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

  const isLeftOut = ({ operation }: Step) => isUnrecorded(operation)
  const plan = { ...planPutBack(queue, confirmed, mask), isLeftOut }
  const { end, ...replayed } = replayQueue(reduction, queue, plan)
  show(end.value)
  const needsSaving = rule.dirty || theirs.some(({ dirty }) => dirty)
  const history = needsSaving ? forgetSaves(end.history) : end.history
  return { ...replayed, end: { history, value: end.value } }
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
