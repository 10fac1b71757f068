import {
  combineReducers,
  configureStore,
  createAsyncThunk,
  createListenerMiddleware,
  createSlice,
  isAnyOf,
  type PayloadAction,
  type ThunkAction,
  type UnknownAction,
} from '@reduxjs/toolkit'
import { describe, expectTypeOf, it } from 'vitest'
import {
  command,
  effectFailed,
  runEffects,
  saveWith,
  selectStatus,
  transaction,
  undo,
  undoHistory,
  withHistory,
} from '../src'

const slice = createSlice({
  name: 'counter',
  initialState: { value: 0, error: '' },
  reducers: {
    added: (state, action: PayloadAction<number>) => void (state.value += action.payload),
    named: (state, action: PayloadAction<string>) => void (state.error = action.payload),
  },
  extraReducers: (builder) =>
    builder
      .addCase(effectFailed, (state, { payload }) => void (state.error = payload.label))
      .addMatcher(isAnyOf(undo), (state) => void (state.error = '')),
})
const { added, named } = slice.actions
const reducer = combineReducers({ counter: slice.reducer })
type RootState = ReturnType<typeof reducer>

const store = configureStore({
  reducer,
  enhancers: (defaults) => defaults().concat(undoHistory({ track: ['counter'] })),
})
const load = createAsyncThunk<number, void, { state: RootState }>(
  'load',
  (_, api) => api.getState().counter.value,
)
const read: ThunkAction<number, RootState, unknown, UnknownAction> = (_, getState) =>
  getState().counter.value

describe('the enhancer', () => {
  it('changes neither the state type nor typed thunks and listeners', () => {
    expectTypeOf(store.getState()).toEqualTypeOf<RootState>()
    expectTypeOf(store.dispatch(read)).toBeNumber()
    expectTypeOf(store.dispatch(load()).unwrap()).resolves.toBeNumber()
    expectTypeOf(runEffects(store)).toBeFunction()
    createListenerMiddleware().startListening.withTypes<RootState, typeof store.dispatch>()({
      actionCreator: undo,
      effect: (_, api) => void expectTypeOf(selectStatus(api.getState()).canUndo).toBeBoolean(),
    })
  })
})

describe('a predicate', () => {
  const byAmount = (action: PayloadAction<number>) => action.payload
  const byType = (action: UnknownAction) => action.type

  it('needs no annotation beside typed callbacks', () => {
    command((a) => a.type.startsWith('counter/'), { merge: { by: byType } })
    command((a) => a.type.startsWith('counter/'), { merge: { by: byAmount } })
    command((a) => added.match(a), { merge: { by: byAmount } })
    command.withTypes<RootState>()((a) => a.type === added.type, { merge: { by: byAmount } })
    command((a) => expectTypeOf(a).toEqualTypeOf<UnknownAction>(), { merge: { by: byType } })
    command([added, (a) => a.type === 'other'], { merge: { by: byType } })
  })

  it('gets the state before the action', () => {
    command((_, state: RootState) => state.counter.value > 0, { record: false })
    command.withTypes<RootState>()((_, state) => state.counter.value > 0, { reset: 'all' })
    const isLate = (a: unknown, state: RootState): a is ReturnType<typeof added> =>
      added.match(a) && state.counter.value > 0
    command(isLate, { label: ({ payload }) => payload.toFixed() })
  })

  it('does not loosen the rule of an action creator', () => {
    // @ts-expect-error: its payload is a string
    command(named, { merge: { by: byAmount } })
  })
})

describe('dispatch.direct', () => {
  it('returns what the thunk does', () => {
    transaction('Read', (dispatch) => expectTypeOf(dispatch.direct(read)).toBeNumber())
  })
})

describe('command', () => {
  it("gives a rule's callbacks the action's type", () => {
    command(added, {
      label: (action) => action.payload.toFixed(),
      merge: { by: ({ payload }) => expectTypeOf(payload).toBeNumber() },
      compress: (previous, next) => added(previous.payload + next.payload),
    })
    command([added, named], {
      effect: ({ action }) => expectTypeOf(action.payload).toEqualTypeOf<number | string>(),
    })
    command(isAnyOf(named), { effect: ({ action }) => expectTypeOf(action.payload).toBeString() })
    command(load.fulfilled, { effect: ({ action }) => expectTypeOf(action.payload).toBeNumber() })
    command('a/b', { effect: ({ action }) => expectTypeOf(action.type).toEqualTypeOf<'a/b'>() })
    command((action) => action.type.endsWith('/b'), {
      effect: ({ action }) => expectTypeOf(action).toEqualTypeOf<UnknownAction>(),
    })
    // @ts-expect-error a number has no length
    command(added, { label: (action) => action.payload.length })
  })

  it('types the state with withTypes', () => {
    command.withTypes<RootState>()(added, {
      label: (_, state) => state.counter.error,
      effect: ({ previousState, dispatch }) => {
        expectTypeOf(previousState).toEqualTypeOf<RootState>()
        return dispatch(load()).unwrap()
      },
    })
  })
})

describe('thunks', () => {
  it('return what their function does, unwrapped', () => {
    expectTypeOf(store.dispatch(transaction('x', (dispatch) => dispatch(read)))).toBeNumber()
    expectTypeOf(store.dispatch(transaction('x', (dispatch) => dispatch(load())))).toEqualTypeOf<
      Promise<number>
    >()
    expectTypeOf(store.dispatch(saveWith(() => store.dispatch(load())))).toEqualTypeOf<
      Promise<number>
    >()
  })

  it('take a typed thunk as the body of a transaction', () => {
    expectTypeOf(store.dispatch(transaction('x', read))).toBeNumber()
  })

  it("take the state's type from the dispatch", () => {
    store.dispatch(
      transaction('x', (_, getState) => expectTypeOf(getState()).toEqualTypeOf<RootState>()),
    )
    store.dispatch(saveWith(async (state) => expectTypeOf(state).toEqualTypeOf<RootState>()))
  })

  it('keep the type of an action through withHistory', () => {
    expectTypeOf(store.dispatch(withHistory(added(1), { label: 'x' })).payload).toBeNumber()
  })
})
