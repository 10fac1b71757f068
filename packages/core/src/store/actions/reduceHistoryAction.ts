import { getIn } from '../../changes'
import type { Operation } from '../../timeline'
import { stateOf } from '../state/history'
import { checkLimit, checkSide } from '../options/checks'
import { performOn } from '../state/performOn'
import { nextId, setPendingEffects, setTimeline, type Reduction } from '../state/reduction'
import { findScope, requireDefinition, rootScope, scopesNamed } from '../state/scope'
import {
  closeGesture,
  closeThunkTransaction,
  openGesture,
  openThunkTransaction,
} from '../transactions/openAndClose'
import { reduceImport, runAttachedReducer } from './attachedReducer'
import type * as creators from './creators'
import type * as privateCreators from './privateCreators'
import { reduceByPlugin } from './reduceByPlugin'
import { revertEntry, undoThatEntry } from './revert'
import { jumpTo, redoOrElseUndo, undoOrRedoOne } from './undoRedo'

type Creators = typeof creators & typeof privateCreators

/** Whatever those two files can create, so a creator without a case below does not compile. */
type KnownAction = ReturnType<Creators[keyof Creators]>

/** What each history action does. It runs before the app's reducer, which then sees the result. */
export function reduceHistoryAction(reduction: Reduction): void {
  // An action that was written by hand may have no payload.
  const action = {
    type: reduction.action.type,
    payload: reduction.action.payload ?? {},
  } as KnownAction
  const scopeId = (action.payload as { scope?: string }).scope ?? reduction.active

  /** Performs an operation on each scope that `scopeId` stands for, given that scope's value. */
  const onEachScope = (operationFor: (value: unknown) => Operation) => {
    for (const scope of scopesNamed(reduction.config, reduction.app, scopeId)) {
      performOn(reduction, scope, operationFor(getIn(reduction.app, scope.path)))
    }
  }

  switch (action.type) {
    case 'undoHistory/undo':
      return undoOrRedoOne(reduction, scopeId, 'undo')
    case 'undoHistory/redo':
      return undoOrRedoOne(reduction, scopeId, 'redo')
    case 'undoHistory/toggleUndo':
      return redoOrElseUndo(reduction, scopeId)
    case 'undoHistory/jump':
      return jumpTo(reduction, scopeId, action.payload.position)
    case 'undoHistory/revert':
      for (const scope of scopesNamed(reduction.config, reduction.app, scopeId)) {
        revertEntry(reduction, scope, action.payload.entryId, action.payload.label)
      }
      return
    case 'undoHistory/undoEntry':
      return undoThatEntry(reduction, action.payload)

    case 'undoHistory/pauseRecording':
      setPaused(reduction, scopeId, true)
      return onEachScope(() => ({ kind: 'breakMerge' }))
    case 'undoHistory/resumeRecording':
      return setPaused(reduction, scopeId, false)
    case 'undoHistory/breakMerge':
      return onEachScope(() => ({ kind: 'breakMerge' }))
    case 'undoHistory/clearHistory': {
      const { only } = action.payload
      checkSide(only)
      return onEachScope(() => ({ kind: 'clear', only }))
    }
    case 'undoHistory/setLimit': {
      // JSON writes `Infinity` as `null`.
      const limit = action.payload.limit === null ? Infinity : action.payload.limit
      checkLimit(limit)
      limitFutureChildren(reduction, scopeId, limit)
      return onEachScope(() => ({ kind: 'setLimit', limit }))
    }
    case 'undoHistory/setActiveScope':
      return activateScope(reduction, action.payload.id)

    case 'undoHistory/markSaved':
      return onEachScope((saved) => ({ kind: 'markSaved', saved }))
    case 'undoHistory/saveStarted':
      return onEachScope((saved) => ({ kind: 'startSave', saveId: action.payload.save, saved }))
    case 'undoHistory/saveFinished':
      return onEachScope(() => ({ kind: 'finishSave', saveId: action.payload.save }))
    case 'undoHistory/saveFailed':
      return onEachScope(() => ({ kind: 'abandonSave', saveId: action.payload.save }))

    case 'undoHistory/beginTransaction':
      return openGesture(reduction, scopeId, action.payload.label)
    case 'undoHistory/commitTransaction':
      return closeGesture(reduction, action.payload.scope, 'commit')
    case 'undoHistory/cancelTransaction':
      return closeGesture(reduction, action.payload.scope, 'rollback')
    case 'undoHistory/transactionStarted': {
      const { id, label } = action.payload.transaction
      return openThunkTransaction(reduction, id, label)
    }
    case 'undoHistory/transactionCommitted':
      return closeThunkTransaction(reduction, action.payload.id, 'commit')
    case 'undoHistory/transactionRolledBack':
      return closeThunkTransaction(reduction, action.payload.id, 'rollback')

    case 'undoHistory/effectsSettled':
      return countOffEffects(reduction, scopeId, action.payload.count)
    case 'undoHistory/effectTakenBack':
      return runAttachedReducer(reduction, () =>
        skipRecovery(reduction, scopeId, action.payload.waiting),
      )
    case 'undoHistory/effectFailed':
      // It is only news, for the app's reducer.
      return
    case 'undoHistory/import':
      return reduceImport(reduction)

    default:
      action satisfies never
      return reduceByPlugin(reduction, scopeId)
  }
}

/** The children of an `each` start from the state that is kept under its name. */
function limitFutureChildren(reduction: Reduction, id: string, limit: number): void {
  const definition = requireDefinition(reduction.config, id)
  if (!definition.each || id !== definition.name) return
  const shared = rootScope(definition)
  setTimeline(reduction, shared, { ...stateOf(reduction, shared).timeline, limit })
}

function setPaused(reduction: Reduction, id: string, isPaused: boolean): void {
  const ids = scopesNamed(reduction.config, reduction.app, id).map((scope) => scope.id)
  const others = reduction.paused.filter((each) => !ids.includes(each))
  reduction.paused = isPaused ? others.concat(ids) : others
}

/** `'main'` is where every store starts, so it can be gone back to even if it tracks nothing. */
function activateScope(reduction: Reduction, id: string): void {
  if (id !== 'main') requireDefinition(reduction.config, id)
  reduction.active = id
}

/**
 * The recovery from a failed effect needs the queue of the store that ran it, which JSON leaves
 * behind. A copy of the action only keeps the ids and the count of effects in step with that store.
 */
function skipRecovery(reduction: Reduction, id: string, waiting = 0): void {
  const scope = findScope(reduction.config, reduction.app, id)
  if (!scope) return
  nextId(reduction)
  setPendingEffects(reduction, scope, waiting)
}

/** Effects outlive a scope that is removed, and then have nothing to tell it. */
function countOffEffects(reduction: Reduction, id: string, count: number): void {
  const scope = findScope(reduction.config, reduction.app, id)
  if (!scope) return
  const { pendingEffects } = stateOf(reduction, scope)
  setPendingEffects(reduction, scope, Math.max(0, pendingEffects - count))
}
