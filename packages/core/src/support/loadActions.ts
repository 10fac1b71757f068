/** The types of the actions by which other libraries load state, and whether each starts afresh. */
export const LOAD_ACTIONS: Readonly<Record<string, 'reset' | 'unrecorded'>> = {
  'persist/REHYDRATE': 'reset', // redux-persist
  '@@REMEMBER_REHYDRATED': 'reset', // redux-remember
  '&_RECEIVE_INIT_STATE': 'reset', // redux-state-sync
  // next-redux-wrapper sends it on every navigation, which must not cost the user their history.
  __NEXT_REDUX_WRAPPER_HYDRATE__: 'unrecorded',
}

export function isLoad({ type }: { readonly type: string }): boolean {
  return Object.hasOwn(LOAD_ACTIONS, type)
}
