import { createWrapper, HYDRATE } from 'next-redux-wrapper'
import { expect, it } from 'vitest'
import { command, selectStatus, undo } from '../../../src'
import { added, createListStore, listReducer, watchConsole } from '../../support/list'

const hydrating = {
  'in place of the reducers': (state, action) =>
    action.type === HYDRATE ? { ...state, ...action.payload } : listReducer(state, action),
  'and then runs the reducers': (state, action) =>
    listReducer(action.type === HYDRATE ? { ...state, ...action.payload } : state, action),
}

/** The action that the wrapper makes of a page's props. */
async function hydrationOf(items) {
  const wrapper = createWrapper(() => createListStore())
  const getProps = wrapper.getServerSideProps((store) => async () => {
    for (const item of items) store.dispatch(added(item))
    return { props: {} }
  })
  const { props } = await getProps({ req: {} })
  const payload = JSON.parse(JSON.stringify(props.initialState))
  // Next refuses props that JSON would change, such as an `undefined`.
  expect(payload).toStrictEqual({ ...props.initialState })
  return { type: HYDRATE, payload }
}

it.each(Object.entries(hydrating))(
  'a page is clean, with nothing to undo, when its reducer merges the payload %s',
  async (_, reducer) => {
    const printed = watchConsole()
    const store = createListStore({ reducer })
    store.dispatch(await hydrationOf(['loaded']))
    expect(selectStatus(store.getState())).toMatchObject({ length: 0, isDirty: false })
    for (const action of [added('mine'), undo(), undo()]) store.dispatch(action)
    expect(store.getState().list).toEqual(['loaded'])
    expect(printed()).toEqual([])
  },
)

it("a navigation keeps the user's history, and undo keeps what it loaded", async () => {
  const reducer = (state, action) =>
    action.type === HYDRATE
      ? { list: [...state.list, ...action.payload.list] }
      : listReducer(state, action)
  const store = createListStore({ reducer })
  for (const action of [added('mine'), await hydrationOf(['loaded']), undo()]) {
    store.dispatch(action)
  }
  expect(store.getState().list).toEqual(['loaded'])
})

it("the app's own rule comes first", async () => {
  const [reducer] = Object.values(hydrating)
  const store = createListStore({ reducer, commands: [command(HYDRATE, { reset: true })] })
  for (const action of [added('mine'), await hydrationOf(['loaded'])]) store.dispatch(action)
  expect(selectStatus(store.getState())).toMatchObject({ length: 0, isDirty: false })
})
