import { redo, selectEntries, undo, undoHistory } from '@backstitch/core'
import { configureStore } from '@reduxjs/toolkit'
import { kind } from '../../src/drawing/kind'
import { boxShape } from '../../src/drawing/model/create'

export const square = (id, x = 0, y = 0, side = 100) => ({
  ...boxShape('rectangle', { x, y, width: side, height: side }),
  id,
})

/** A store that holds one drawing, with the history that the editor would give it. */
export function createEditor(shapes = []) {
  const history = undoHistory({
    track: ['content'],
    restore: ['selection'],
    commands: kind.commands,
  })
  const store = configureStore({
    reducer: kind.reducer,
    preloadedState: { content: { shapes }, selection: [] },
    middleware: (defaults) => defaults({ immutableCheck: false, serializableCheck: false }),
    enhancers: (defaults) => defaults().concat(history),
  })
  return {
    store,
    state: store.getState,
    run: (...actions) => actions.forEach((action) => store.dispatch(action)),
    undo: () => store.dispatch(undo()),
    redo: () => store.dispatch(redo()),
    shapes: () => store.getState().content.shapes,
    ids: () => store.getState().content.shapes.map(({ id }) => id),
    shape: (id) => store.getState().content.shapes.find((shape) => shape.id === id),
    entries: () => selectEntries(store.getState()),
    labels: () => selectEntries(store.getState()).map(({ label }) => label),
  }
}
