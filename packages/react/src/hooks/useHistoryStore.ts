import { selectActiveScope } from '@backstitch/core'
import type { Store } from '@reduxjs/toolkit'
import { useContext } from 'react'
import { createSelectorHook, ReactReduxContext, useSelector } from 'react-redux'
import { HistoryContext } from './HistoryProvider'

const useProvidedSelector = /* @__PURE__ */ createSelectorHook(HistoryContext)

/**
 * The store that the hooks use here: that of the nearest `<HistoryProvider>`, else of react-redux's
 * `<Provider>`. It is checked at render, so that a set-up mistake shows before the first click.
 *
 * @example
 * ```tsx
 * const store = useHistoryStore()
 * return <button onClick={() => store.dispatch(toggleUndo())}>Undo or redo</button>
 * ```
 */
export function useHistoryStore(): Store<object> {
  const provided = useContext(HistoryContext)
  const standard = useContext(ReactReduxContext)
  const store: Store<object> | undefined = (provided ?? standard)?.store
  // `useStore` explains a missing Provider in development builds only.
  if (!store) {
    throw new Error(
      'Backstitch found no store above this component. Wrap the app in <Provider store={store}> from ' +
        'react-redux. With useUndoableReducer, zustand or a custom context, call this hook in a child ' +
        'of <HistoryProvider store={store}>.',
    )
  }
  // Like every selector, this throws on a store without the enhancer and says what to add.
  selectActiveScope(store.getState())
  return store
}

/** `useSelector` on the store that {@link useHistoryStore} gives. */
export function useHistorySelector<Selected>(
  selector: (state: object) => Selected,
  isEqual?: (a: Selected, b: Selected) => boolean,
): Selected {
  // A component never gains or loses a provider while it is mounted, so this is always the same hook.
  const select = useContext(HistoryContext) ? useProvidedSelector : useSelector
  return select(selector, isEqual)
}
