import { adopt, getIn } from '../changes'
import { attachReducer } from '../store/actions/attachedReducer'
import { effectFailed } from '../store/actions/creators'
import { effectTakenBack } from '../store/actions/privateCreators'
import { historyOf, stateOf } from '../store/state/history'
import { setPendingEffects, setTimeline, setValue, type Reduction } from '../store/state/reduction'
import { findScope, type Scope } from '../store/state/scope'
import type { HistoryStore } from '../store/types'
import { countWaiting, type EffectQueue, type NextCall } from './queue'
import { recover } from './recover'
import { serialiseError } from './serialiseError'

/** Brings the queue and the store back in step with the server, and then tells the app. */
export function handleFailure(
  store: HistoryStore,
  scope: Scope,
  queue: EffectQueue,
  failed: NextCall,
  error: unknown,
): void {
  const { start } = failed.first
  const { entry } = failed.first.outcome
  const history = historyOf(store.getState())
  const spareId = history.lastId + 1
  const { end, replaces, operations, refused } = recover(queue, failed, spareId)
  // After an import or time travel, the scope has another timeline than the queue knows of.
  const isSameTimeline = stateOf(history, scope).timeline === replaces
  queue.operations = operations
  queue.succeeded = 0
  queue.ahead = []
  const waiting = countWaiting(queue)

  const takeBackInStore = (reduction: Reduction) => {
    if (!findScope(reduction.config, reduction.app, scope.id)) return
    // The recovery may have given the spare id to an entry.
    reduction.lastId++
    setPendingEffects(reduction, scope, waiting)
    if (!isSameTimeline) return
    setTimeline(reduction, scope, end.timeline)
    const value = getIn(reduction.app, scope.path)
    setValue(reduction, scope, adopt(value, end.value, scope.definition.mask))
    const outcome = { timeline: end.timeline, value: end.value, entry }
    reduction.performed?.push({ scope, operation: { kind: 'failed', refused }, start, outcome })
  }
  store.dispatch(attachReducer(effectTakenBack({ scope: scope.id, waiting }), takeBackInStore))

  const { direction } = failed.call
  const label = entry?.label ?? ''
  store.dispatch(effectFailed({ scope: scope.id, direction, label, error: serialiseError(error) }))
}
