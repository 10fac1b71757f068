import { undo } from '@backstitch/core'
import { undoable } from '@backstitch/core/zustand'
import { useUndo } from '@backstitch/react'
import { HistoryInspector } from '@backstitch/react/inspector'
import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
import { Provider } from 'react-redux'
import { createStore } from 'zustand'
import { added, store } from './store.mjs'

const render = (Component) =>
  renderToString(createElement(Provider, { store }, createElement(Component)))
const RedoLabel = () => useUndo().redoLabel

store.dispatch(added('Ship'))
const edited = store.getState().todos
store.dispatch(undo())
const undone = store.getState().todos

const counter = createStore(undoable(() => ({ n: 0 })))
const steps = [() => counter.setState({ n: 1 }), () => counter.history.dispatch(undo())]
const zustand = steps.map((step) => (step(), counter.getState().n))

console.log(
  JSON.stringify({
    edited,
    undone,
    zustand,
    label: render(RedoLabel),
    panel: render(HistoryInspector),
  }),
)
