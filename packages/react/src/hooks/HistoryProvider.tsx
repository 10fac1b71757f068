import type { HistoryStore } from '@backstitch/core'
import type { Store } from '@reduxjs/toolkit'
import { createContext, type ReactElement, type ReactNode } from 'react'
import { Provider, type ReactReduxContextValue } from 'react-redux'

/** A react-redux context of our own, so that the app's standard one is never shadowed. */
export const HistoryContext = /* @__PURE__ */ createContext<ReactReduxContextValue<object> | null>(
  null,
)

/** The props of {@link HistoryProvider}. */
export interface HistoryProviderProps {
  /** A store with the enhancer, that of `useUndoableReducer`, or a zustand store's `history`. */
  store: HistoryStore
  /** As on react-redux's `<Provider>`: the state that the server rendered. */
  serverState?: object | undefined
  children?: ReactNode
}

/**
 * Gives the hooks and inspectors inside it their store, where there is no Redux `<Provider>` or the
 * store is on a custom context. What `useSelector` and `useDispatch` see stays as it is.
 *
 * @example
 * ```tsx
 * <HistoryProvider store={store}>
 *   <Toolbar />
 * </HistoryProvider>
 * ```
 */
export function HistoryProvider(props: HistoryProviderProps): ReactElement {
  const { store, serverState, children } = props
  return (
    <Provider context={HistoryContext} store={store as Store<object>} serverState={serverState}>
      {children}
    </Provider>
  )
}
