import * as history from '@backstitch/core'
import { combineReducers, configureStore, createSlice, type PayloadAction } from '@reduxjs/toolkit'

export type Shape = { id: string; x: number }

const shapes = createSlice({
  name: 'shapes',
  initialState: [] as Shape[],
  reducers: {
    added: (state, { payload }: PayloadAction<Shape>) => [...state, payload],
    removed: (state, { payload }: PayloadAction<string>) =>
      state.filter(({ id }) => id !== payload),
  },
})
export const { added, removed } = shapes.actions

const reducer = combineReducers({ shapes: shapes.reducer })
export type RootState = ReturnType<typeof reducer>

const command = history.command.withTypes<RootState>()

const enhancer = history.undoHistory({
  track: ['shapes'],
  plugins: [history.checkpoints()],
  repair: (draft: RootState) => void draft.shapes.sort((a, b) => a.x - b.x),
  commands: [
    command(added, { merge: { by: ({ payload }) => payload.id } }),
    command(removed, { label: ({ payload }, state) => `${payload} of ${state.shapes.length}` }),
  ],
})

export const store = configureStore({
  reducer,
  enhancers: (defaults) => defaults().concat(enhancer),
})

history.runEffects(store, { retry: (error: Error) => error.name === 'TypeError' && 1000 })
history.persistHistory(store, {
  storage: localStorage,
  key: 'shapes',
  version: 1,
  migrate: (old: { list: Shape[] }) => ({ shapes: old.list }),
})

store.dispatch(history.jump(0, { scope: 'main' }))
store.dispatch(history.withHistory(removed('a'), { label: 'Cut' }))

export const count: number = store.dispatch(
  history.transaction('Add', (dispatch, getState: () => RootState) => {
    dispatch(added({ id: 'a', x: 0 }))
    return getState().shapes.length
  }),
)
export const saved: Promise<number> = store.dispatch(
  history.saveWith(async (state: RootState) => state.shapes.length),
)
export const first: Shape[] = history.selectStateAt(store.getState(), 0).shapes

// A type that the compiler cannot read becomes `any`, and would let these through.

// @ts-expect-error: a jump needs a position.
history.jump({ scope: 'main' })
// @ts-expect-error: only `added` has an id.
history.command([added, removed], { label: ({ payload }) => payload.id })
