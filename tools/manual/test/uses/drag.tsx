// Shows the drag recipe's handle. `seen()` gives its position, and the labels of the entries.
import { selectEntries, undoHistory } from '@backstitch/core'
import { configureStore, type UnknownAction } from '@reduxjs/toolkit'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { Provider, useSelector } from 'react-redux'
import { Handle } from './Handle'

const x = (state = 0, { type, payload }: UnknownAction) => (type === 'moved' ? payload : state)
const store = configureStore({
  reducer: { x },
  enhancers: (defaults) => defaults().concat(undoHistory({ track: ['x'] })),
})

function App() {
  const x = useSelector((state: { x: number }) => state.x)
  return <Handle x={x} onMove={(payload) => store.dispatch({ type: 'moved', payload })} />
}

const root = createRoot(document.getElementById('root')!)
flushSync(() =>
  root.render(
    <Provider store={store}>
      <App />
    </Provider>,
  ),
)

const seen = () => [
  store.getState().x,
  ...selectEntries(store.getState()).map(({ label }) => label),
]
Object.assign(globalThis, { seen })
