import { command, undoHistory, withHistory } from '@backstitch/core'
import { combineReducers, configureStore, createSlice } from '@reduxjs/toolkit'

const page = createSlice({
  name: 'page',
  initialState: { text: '', values: {} },
  reducers: {
    typed(state, { payload }) {
      state.text = payload
    },
    valueSet(state, { payload: { key, value } }) {
      if (value === undefined) delete state.values[key]
      else state.values[key] = value
    },
  },
})

const notes = createSlice({
  name: 'notes',
  initialState: { a: { text: '' }, b: { text: '' } },
  reducers: {
    written(state, { payload: { id, text } }) {
      state[id].text = text
    },
    closed(state, { payload: id }) {
      delete state[id]
    },
  },
})

export const { typed } = page.actions
export const { closed } = notes.actions
export const set = (key, value) => page.actions.valueSet({ key, value })
export const write = (id, text) => notes.actions.written({ id, text })
export const theirs = (action) => withHistory(action, { record: false })

/** A page in the scope `main`, and two notes in `notes/a` and `notes/b`. */
export function createEditor({ preloadedState, effect, limit = 100, maxBytes, plugins } = {}) {
  return configureStore({
    reducer: combineReducers({ page: page.reducer, notes: notes.reducer }),
    preloadedState,
    // RTK's checks warn when they are slow, which would make tests depend on a quiet machine.
    middleware: (defaults) => defaults({ immutableCheck: false, serializableCheck: false }),
    enhancers: (defaults) =>
      defaults().concat(
        undoHistory({
          track: ['page'],
          text: ['page.text'],
          limit,
          maxBytes,
          plugins,
          scopes: { notes: { each: 'notes' } },
          commands: [
            command(typed, { label: 'Typing', merge: { within: Infinity } }),
            command(page.actions.valueSet, {
              label: ({ payload }) => `Set ${payload.key}`,
              effect,
            }),
            command(notes.actions.written, { label: ({ payload }) => `Write ${payload.id}` }),
          ],
        }),
      ),
  })
}
