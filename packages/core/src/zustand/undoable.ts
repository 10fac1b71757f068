import type { UnknownAction } from '@reduxjs/toolkit'
import { baseUndoHistory, type UndoHistoryOptions } from '@backstitch/core'
import { IS_DEVELOPMENT, warn } from '../support/fail'
import { createMirror, type Api, type Mirror, type SetState } from './mirror'
import type { Undoable } from './types'

type Initializer = (set: SetState, get: Api['getState'], api: Api) => unknown

/** What zustand's `persist` adds to a store, as far as it matters here. */
interface Persisting {
  persist?: {
    getOptions(): { merge(stored: unknown, current: unknown): unknown }
    setOptions(options: object): void
  }
}

const DEVTOOLS_INSIDE =
  'devtools is inside undoable, where it keeps the names of actions from the history. ' +
  'Put it outside: devtools(undoable(…)).'

function withUndo(initializer: Initializer, options: UndoHistoryOptions = {}): Initializer {
  const track = options.track ?? (options.scopes ? undefined : ['*'])
  const enhancer = baseUndoHistory({ ...options, track })

  return (set, get, api) => {
    // Middleware further out may yet add to the first state, so the history starts when it is needed.
    let mirror: Mirror | undefined
    const started = () => (mirror ??= createMirror(api, enhancer))
    let isMade = false
    let rehydrated: unknown

    function recording(inner: SetState): SetState {
      return (state, replace, action) => {
        const run = () => inner(state, replace, action)
        const isEdit = isMade && get() !== undefined && state !== rehydrated
        return isEdit ? started().setAs(actionOf(action), run) : run()
      }
    }
    // Only `set` knows the action, and only a listener the result, as `immer` may be further out.
    api.subscribe(() => mirror?.catchUp())
    Object.assign(api, { setState: recording(api.setState), history: historyOf(started) })

    const hadDevtools = 'devtools' in api
    const state = initializer(recording(set), get, api)
    isMade = true
    onRehydration(api as Persisting, (merged) => (rehydrated = merged))
    if (IS_DEVELOPMENT && process.env.NODE_ENV !== 'production') {
      if (!hadDevtools && 'devtools' in api) warn(DEVTOOLS_INSIDE)
    }
    return state
  }
}

function actionOf(given: unknown = 'edit'): UnknownAction {
  return typeof given === 'string' ? { type: given } : (given as UnknownAction)
}

function historyOf(started: () => Mirror) {
  const getState = () => started().getState()
  const dispatch = (action: unknown): unknown =>
    typeof action === 'function'
      ? action(dispatch, getState)
      : started().dispatch(action as UnknownAction)
  return {
    dispatch,
    getState,
    getInitialState: () => started().initialState,
    subscribe: (listener: () => void) => started().subscribe(listener),
  }
}

/** A `persist` further in loads with the app's own `set`. Only the state that it merged tells. */
function onRehydration({ persist }: Persisting, listener: (merged: unknown) => unknown): void {
  if (!persist) return
  const { merge } = persist.getOptions()
  persist.setOptions({ merge: (stored: unknown, now: unknown) => listener(merge(stored, now)) })
}

/**
 * A zustand middleware that records each `set`, and adds `store.history`. The third argument of
 * `set` names the action. It takes the options of `baseUndoHistory`, and by default tracks all but
 * functions.
 *
 * - Without a third argument, the action's type is `'edit'`.
 * - Undo never touches a key that holds a function, or an object of only functions.
 * - In an async transaction, call your functions through its `dispatch`, as in `dispatch(() =>
 *   add('Late'))`. Otherwise they create separate entries.
 * - Put `devtools` outside `undoable`, or the history does not get the action names. `immer` may be
 *   on either side, and from zustand 5.0.16 so may `persist`. Before that, it drops the name that
 *   is passed to `setState`.
 * - What `persist` loads cannot be undone, and neither can a jump in the DevTools. If either
 *   replaces tracked values, the history is cleared, unless you add `collaboration()`. If
 *   `onRehydrateStorage` sets a flag, do not track it.
 *
 * @example
 * ```ts
 * const useCounter = create<{ count: number; add: () => void }>()(
 *   undoable((set) => ({
 *     count: 0,
 *     add: () => set(({ count }) => ({ count: count + 1 }), false, 'add'),
 *   })),
 * )
 * useCounter.history.dispatch(undo())
 * ```
 */
export const undoable: Undoable = withUndo as unknown as Undoable
