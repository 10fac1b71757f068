// The visit after persistEdits.ts.
/* eslint-disable @typescript-eslint/no-unused-expressions -- They are claims. */
import { selectCanUndo } from '@backstitch/core'
import { persistor, store } from './persistedStore'

await new Promise((resolve) => persistor.subscribe(() => resolve(null)))
store.getState().todos.ids // → ['a']
selectCanUndo(store.getState()) // → false
await persistor.purge()
localStorage.length // → 0
