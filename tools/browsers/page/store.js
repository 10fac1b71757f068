import { command, undoHistory } from '@backstitch/core'
import { configureStore, createSlice } from '@reduxjs/toolkit'

const page = createSlice({
  name: 'page',
  initialState: { size: 0, x: 0, text: '' },
  reducers: { changed: (state, { payload }) => ({ ...state, ...payload }) },
})
export const { changed } = page.actions

/** Nothing merges here, so only a gesture can make one entry of several edits. */
export const store = configureStore({
  reducer: { page: page.reducer },
  // RTK's checks warn when they are slow, which would make tests depend on a quiet machine.
  middleware: (defaults) => defaults({ immutableCheck: false, serializableCheck: false }),
  enhancers: (defaults) =>
    defaults().concat(
      undoHistory({ track: ['page'], commands: [command(changed, { label: 'Edit' })] }),
    ),
})
