import { useUndo } from '@backstitch/react'
import { HistoryInspector } from '@backstitch/react/inspector'
import { createRoot } from 'react-dom/client'
import { Provider, useSelector } from 'react-redux'
import { added, store } from './store.mjs'

function Todos() {
  const todos = useSelector((state) => state.todos)
  const { undo, undoLabel } = useUndo()
  return (
    <main>
      <h1>{todos.join(', ')}</h1>
      <button onClick={() => store.dispatch(added('Ship'))}>New</button>
      <button onClick={undo}>Undo {undoLabel}</button>
    </main>
  )
}

createRoot(document.getElementById('root')).render(
  <Provider store={store}>
    <Todos />
    <HistoryInspector />
  </Provider>,
)
