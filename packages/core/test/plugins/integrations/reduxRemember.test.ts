import { REMEMBER_REHYDRATED, rememberEnhancer, rememberReducer } from 'redux-remember'
import { expect, it } from 'vitest'
import { selectStatus, undo } from '../../../src'
import { added, createListStore, list, watchConsole } from '../../support/list'

async function open(place, data, remembered = ['list']) {
  const driver = { getItem: (key) => data.get(key), setItem: (key, text) => data.set(key, text) }
  const store = createListStore({
    reducer: rememberReducer({
      list: list.reducer,
      isLoaded: (state = false, { type }) => state || type === REMEMBER_REHYDRATED,
    }),
    [place]: [rememberEnhancer(driver, remembered, { prefix: '', persistThrottle: 0 })],
  })
  await expect.poll(() => store.getState().isLoaded).toBe(true)
  return store
}

it.each(['before', 'after'])(
  'with its enhancer %s ours, a load is no entry and an undo is stored',
  async (place) => {
    const printed = watchConsole()
    const data = new Map([['list', '["loaded"]']])
    const store = await open(place, data)
    expect(selectStatus(store.getState())).toMatchObject({ length: 0, isDirty: false })

    store.dispatch(added('mine'))
    await expect.poll(() => data.get('list')).toBe('["loaded","mine"]')
    store.dispatch(undo())
    store.dispatch(undo())
    await expect.poll(() => data.get('list')).toBe('["loaded"]')
    expect((await open(place, data)).getState().list).toEqual(['loaded'])
    expect(printed()).toEqual([])
  },
)

it('a load of other slices leaves the history alone', async () => {
  const store = await open('before', new Map(), [])
  store.dispatch(added('mine'))
  store.dispatch({ type: REMEMBER_REHYDRATED, payload: store.getState() })
  expect(selectStatus(store.getState()).length).toBe(1)
})
