import { selectActiveScope } from '@backstitch/core'
import type { Store } from '@reduxjs/toolkit'
import { useContext } from 'react'
import { ReactReduxContext } from 'react-redux'

/** The Provider's store, checked at render so that a set-up mistake shows before the first click. */
export function useHistoryStore(): Store<object> {
  // `useStore` explains a missing Provider in development builds only.
  const context = useContext(ReactReduxContext)
  if (!context) {
    throw new Error(
      'Backstitch found no Redux store. Wrap the app in <Provider store={store}> from react-redux.',
    )
  }
  // Like every selector, this throws on a store without the enhancer and says what to add.
  selectActiveScope(context.store.getState())
  return context.store
}
