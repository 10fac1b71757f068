/* eslint-disable @typescript-eslint/no-require-imports -- require is what this file tries out */
const { undo, undoHistory, withHistory } = require('@backstitch/core')
const { undoable } = require('@backstitch/core/zustand')
const { useUndo } = require('@backstitch/react')
const { HistoryInspector } = require('@backstitch/react/inspector')
const { configureStore } = require('@reduxjs/toolkit')
const React = require('react')
const { renderToString } = require('react-dom/server')
const { Provider } = require('react-redux')
const { create } = require('zustand')

const todos = (state = ['Pack'], { type, payload }) =>
  type === 'add' ? [...state, payload] : state
const store = configureStore({
  reducer: { todos },
  enhancers: (defaults) => defaults().concat(undoHistory({ track: ['todos'] })),
})
const html = (type) =>
  renderToString(React.createElement(Provider, { store }, React.createElement(type)))

store.dispatch(withHistory({ type: 'add', payload: 'Ship' }, { label: 'Add' }))
const report = { edited: store.getState().todos }
store.dispatch(undo())
report.undone = store.getState().todos
report.label = html(() => useUndo().redoLabel)
report.panel = html(HistoryInspector)

const useCounter = create(undoable(() => ({ n: 0 })))
useCounter.setState({ n: 1 })
report.zustand = [useCounter.getState().n]
useCounter.history.dispatch(undo())
report.zustand.push(useCounter.getState().n)
console.log(JSON.stringify(report))
