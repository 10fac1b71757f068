import { createRequire } from 'node:module'
import { expect, it, onTestFinished } from 'vitest'
import * as history from '../../../src'
import { deferred } from '../../support/editor'
import { added, createListStore, labelsOf, listReducer, watchConsole } from '../../support/list'

const { selectStatus, transaction, undo } = history
const require = createRequire(import.meta.url)
const libraryPath = require.resolve('redux-state-sync')

/** Each tab loads the library anew, as it keeps the tab's id in its module. */
function openTab(channel) {
  delete require.cache[libraryPath]
  const sync = require(libraryPath)
  const heard = []
  const listen = () => (next) => (action) => (heard.push(action.type), next(action))
  // The channel's own transport for tests, which sends JSON between its instances.
  const config = { channel, broadcastChannelOption: { type: 'simulate' } }
  const store = createListStore({
    reducer: sync.withReduxStateSync(listReducer),
    middleware: [sync.createStateSyncMiddleware(config), listen],
  })
  sync.initMessageListener(store)
  return { ...store, heard, catchUp: () => sync.initStateWithPrevTab(store) }
}

function openTwoTabs() {
  const printed = watchConsole()
  onTestFinished(() => expect(printed()).toEqual([]))
  const channel = expect.getState().currentTestName
  const tabs = [openTab(channel), openTab(channel)]
  let pings = 0
  /** Waits until each tab has heard all that the other sent. */
  async function delivered() {
    const types = tabs.map((tab) => tab.dispatch({ type: `ping ${pings++}` }).type)
    await expect
      .poll(() => tabs.every(({ heard }) => types.every((type) => heard.includes(type))))
      .toBe(true)
  }
  async function expectBoth(items, labels) {
    await delivered()
    for (const tab of tabs) expect([tab.getState().list, labelsOf(tab)]).toEqual([items, labels])
    expect(selectStatus(tabs[0].getState())).toEqual(selectStatus(tabs[1].getState()))
  }
  return { one: tabs[0], two: tabs[1], delivered, expectBoth }
}

/** A transaction that adds one item at once, and another if it is let go on. */
function begin(tab, name) {
  const pause = deferred()
  const body = async (dispatch) => {
    dispatch(added(`${name}1`))
    await pause.promise
    dispatch((inner) => inner(added(`${name}2`)))
  }
  const done = tab.dispatch(transaction(name, body))
  return {
    finish: () => (pause.resolve(), done),
    fail: () => (pause.reject(new Error('broken')), expect(done).rejects.toThrow('broken')),
  }
}

it('two tabs agree after a transaction, its undo and a rollback', async () => {
  const { one, two, expectBoth } = openTwoTabs()
  await begin(one, 'a').finish()
  await expectBoth(['a1', 'a2'], ['a'])
  two.dispatch(undo())
  await expectBoth([], ['a'])
  await begin(one, 'b').fail()
  await expectBoth([], ['a'])
  one.dispatch(history.redo())
  await expectBoth(['a1', 'a2'], ['a'])
})

it.each(['older', 'newer'])(
  'they agree when both have a transaction open, and the %s fails',
  async (failing) => {
    const { one, two, delivered, expectBoth } = openTwoTabs()
    const older = begin(one, 'older')
    await delivered()
    const newer = begin(two, 'newer')
    await delivered()
    const [lost, kept, name] =
      failing === 'older' ? [older, newer, 'newer'] : [newer, older, 'older']
    await lost.fail()
    await delivered()
    await kept.finish()
    await expectBoth([`${name}1`, `${name}2`], [name])
    one.dispatch(undo())
    await expectBoth([], [name])
  },
)

it('they agree after a nested rollback, a gesture, a revert and a save', async () => {
  const { one, two, expectBoth } = openTwoTabs()
  const inner = transaction('Inner', (dispatch) => {
    dispatch(added('dropped'))
    throw new Error('broken')
  })
  one.dispatch(
    transaction('Outer', (dispatch) => {
      dispatch(added('a'))
      expect(() => dispatch(inner)).toThrow('broken')
    }),
  )
  const drag = [
    history.beginTransaction('Drag'),
    added('b'),
    added('c'),
    history.commitTransaction(),
  ]
  for (const action of drag) one.dispatch(action)
  await expectBoth(['a', 'b', 'c'], ['Outer', 'Drag'])
  two.dispatch(history.revert(history.selectEntries(two.getState())[0].id))
  await two.dispatch(history.saveWith(() => {}))
  await expectBoth(['b', 'c'], ['Outer', 'Drag', 'Revert Outer'])
})

it('a tab that opens later takes the state as a load', async () => {
  const printed = watchConsole()
  const first = openTab('later')
  first.dispatch(added('a'))
  await new Promise((resolve) => setTimeout(resolve, 50))
  const later = openTab('later')
  later.catchUp()
  await expect.poll(() => later.getState().list).toEqual(['a'])
  expect(selectStatus(later.getState())).toMatchObject({ length: 0, isDirty: false })
  expect(printed()).toEqual([])
})
