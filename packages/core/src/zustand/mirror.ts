import { legacy_createStore, type StoreEnhancer, type UnknownAction } from '@reduxjs/toolkit'
import type { StoreApi } from 'zustand/vanilla'
import { withHistory, type HistoryStore } from '@backstitch/core'
import { fail } from '../support/fail'
import { get, isPlain, type Plain } from '../support/values'
import { applyChange, changeTo, createDataKeys, type StateChange } from './stateChange'

/** Zustand's own `setState` has no third argument, but middleware hands one on. */
export type SetState = (state: unknown, replace?: boolean, action?: unknown) => unknown
export type Api = Omit<StoreApi<Plain>, 'setState'> & { setState: SetState }

/** A Redux store with the enhancer, which holds a zustand store's data and keeps the two alike. */
export interface Mirror extends HistoryStore {
  readonly initialState: object
  /** What `set` changes is this action's work. */
  setAs(action: UnknownAction, set: () => unknown): unknown
  /** Tells the history what has just changed in zustand. */
  catchUp(): void
}

/** For a change that is no `set` of the app's, such as what `persist` has read. */
const UNRECORDED = /* @__PURE__ */ withHistory({ type: 'zustand/stateReplaced' }, { record: false })

export function createMirror(api: Api, enhancer: StoreEnhancer): Mirror {
  const dataKeys = createDataKeys()
  const data = changeTo(api.getState(), dataKeys({}, checkedState(api))).values
  const store = legacy_createStore(reduce, data, enhancer)
  let shown = store.getState()
  let latestType: string
  /** The action of the `set` that is under way. */
  let cause: UnknownAction | undefined

  function setAs(action: UnknownAction, set: () => unknown) {
    const outer = cause
    // What `show` sets comes back here through the middleware, and is no new edit.
    if (outer !== UNRECORDED) cause = action
    try {
      return set()
    } finally {
      cause = outer
    }
  }

  function catchUp() {
    const [action, root, state] = [cause ?? UNRECORDED, store.getState(), api.getState()]
    cause = undefined
    const keys = dataKeys(root, state)
    if (!keys.length && action === UNRECORDED) return
    const stateChange = changeTo(state, keys)
    try {
      dispatch({ ...action, stateChange })
    } catch (error) {
      // If a rule has thrown, only zustand has the change, and no undo may write over that.
      if (keys.length && store.getState() === root) dispatch({ ...UNRECORDED, stateChange })
      throw error
    }
  }

  /** It goes through all the middleware, so that `persist` stores an undo and `devtools` lists it. */
  function show() {
    const [before, root, state] = [shown, store.getState(), api.getState()]
    shown = root
    const keys = dataKeys(before, root).filter((key) => !Object.is(get(root, key), get(state, key)))
    if (!keys.length) return
    setAs(UNRECORDED, () =>
      api.setState(applyChange(state, changeTo(root, keys)), true, latestType),
    )
  }

  function dispatch(action: UnknownAction) {
    latestType = action?.type
    return store.dispatch(action)
  }

  // This listener is the first, so the others find both stores up to date.
  store.subscribe(show)
  return { ...store, dispatch, setAs, catchUp, initialState: shown }
}

function reduce(state: Plain = {}, { stateChange }: UnknownAction): Plain {
  return stateChange ? applyChange(state, stateChange as StateChange) : state
}

function checkedState(api: Api): Plain {
  const state = api.getState()
  if (state === undefined) fail('use store.history in an action, or once the store is made.')
  if (!isPlain(state)) fail('undoable needs a plain object as state. Put your value under a key.')
  if ('undoHistory' in state) fail('undoable needs the key "undoHistory". Rename yours.')
  return state
}
