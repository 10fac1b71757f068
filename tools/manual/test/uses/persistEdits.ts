// A first visit to the redux-persist recipe, which ends with an undo.
import { undo } from '@backstitch/core'
import { persistor, store } from './persistedStore'
import { added } from './todos'

await new Promise((resolve) => persistor.subscribe(() => resolve(null)))
for (const id of ['a', 'b']) store.dispatch(added({ id, title: id }))
await persistor.flush()
store.dispatch(undo())
await persistor.flush()
