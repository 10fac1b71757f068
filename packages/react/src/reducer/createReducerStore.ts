import { baseUndoHistory, type UndoHistoryOptions } from '@backstitch/core'
import { isAction, isPlainObject, legacy_createStore } from '@reduxjs/toolkit'
import type { Store, UnknownAction } from '@reduxjs/toolkit'

type Fields = Record<string, unknown>
export type AnyReducer = (state: unknown, action: unknown) => unknown

export interface ReducerStore {
  readonly store: Store<object>
  /** The app's state within a root state of the store. */
  stateIn(root: object): unknown
  setReducer(reducer: AnyReducer): void
}

/** A Redux store with the enhancer, around a reducer that knows nothing of Redux. */
export function createReducerStore(
  reducer: AnyReducer,
  initialState: unknown,
  options: UndoHistoryOptions = {},
): ReducerStore {
  if (typeof options === 'function') {
    throw new Error('useUndoableReducer takes options, not an init function. Pass it init(value).')
  }
  const track = options.track ?? (options.scopes ? undefined : ['*'])
  let reduced = boxed(initialState)
  function reduce(state: Fields = reduced, action: UnknownAction) {
    // A reducer that is written for React may throw on the actions of Redux and of the history.
    if (action.type.startsWith('@@redux/')) return state
    if (action.type.startsWith('undoHistory/')) return (reduced = state)
    const before = unboxed(state)
    const after = reducer(before, 'givenAction' in action ? action.givenAction : action)
    return (reduced = Object.is(before, after) ? state : boxed(after))
  }
  const store = legacy_createStore(reduce, baseUndoHistory({ ...options, track }))
  const dispatch = (action: unknown): unknown =>
    typeof action === 'function'
      ? action(dispatch, store.getState)
      : store.dispatch(asReduxAction(action))

  return {
    store: { ...store, dispatch } as Store<object>,
    stateIn(root) {
      const state: Fields = { ...root }
      delete state.undoHistory
      // The root is a copy. The app gets the very object that its reducer gave, as from `useReducer`.
      return unboxed(haveSameFields(state, reduced) ? reduced : state)
    },
    setReducer: (latest) => (reducer = latest),
  }
}

/** React takes any value as an action, and Redux only a plain object whose `type` is a string. */
function asReduxAction(action: unknown): UnknownAction {
  if (isAction(action)) return action
  const { meta } = Object(action) as Fields
  return { type: typeof action === 'string' ? action : 'edit', meta, givenAction: action }
}

/** The enhancer needs a plain object that it can add its key to. Any other state is put in one. */
function boxed(state: unknown): Fields {
  const isRoot = isPlainObject(state) && !('undoHistory' in state || 'wholeState' in state)
  return isRoot ? (state as Fields) : { wholeState: state }
}

function unboxed(state: Fields): unknown {
  return 'wholeState' in state ? state.wholeState : state
}

function haveSameFields(a: Fields, b: Fields): boolean {
  return Object.keys({ ...a, ...b }).every(
    (key) => key in a === key in b && Object.is(a[key], b[key]),
  )
}
