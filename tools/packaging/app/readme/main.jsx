// The test copies the two files that this imports out of the README.
import { createRoot } from 'react-dom/client'
import { Provider, useSelector } from 'react-redux'
import { added, store } from './store'
import { UndoButton } from './UndoButton'

const Todos = () => <h1>{useSelector((state) => state.todos).join(', ')}</h1>

for (const todo of ['Buy thread', 'Sew']) store.dispatch(added(todo))
createRoot(document.getElementById('root')).render(
  <Provider store={store}>
    <Todos />
    <UndoButton />
  </Provider>,
)
