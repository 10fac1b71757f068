import { undo } from '@backstitch/core'
import { useUndo } from '@backstitch/react'
import { HistoryInspector } from '@backstitch/react/inspector'
import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
import { Provider } from 'react-redux'
import { added, store } from './store.mjs'

const render = (Component) =>
  renderToString(createElement(Provider, { store }, createElement(Component)))
const RedoLabel = () => useUndo().redoLabel

store.dispatch(added('Ship'))
const edited = store.getState().todos
store.dispatch(undo())
const undone = store.getState().todos

console.log(
  JSON.stringify({ edited, undone, label: render(RedoLabel), panel: render(HistoryInspector) }),
)
