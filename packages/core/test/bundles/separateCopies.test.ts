// An app may hold the package twice: its ESM and CJS builds, or one bundle for the store and
// another for the UI. Whichever copy made the store, the other must work on it.
import { createRequire } from 'node:module'
import { configureStore, createSlice } from '@reduxjs/toolkit'
import { describe, expect, it } from 'vitest'
import { bundleOf, pathOf } from '../support/bundle'
import { deferred } from '../support/editor'

const require = createRequire(import.meta.url)
const esm = await import(pathOf('dist/index.js'))
const cjs = require(pathOf('dist/index.cjs'))

const list = createSlice({
  name: 'list',
  initialState: [],
  reducers: { added: (items, { payload }) => void items.push(payload) },
})
const { added } = list.actions

function storeMadeWith({ undoHistory }, options = {}) {
  return configureStore({
    reducer: { list: list.reducer },
    enhancers: (defaults) => defaults().concat(undoHistory({ track: ['list'], ...options })),
  })
}

describe.each([
  ['the CJS build on a store from the ESM build', cjs, esm],
  ['the ESM build on a store from the CJS build', esm, cjs],
])('%s', (_, other, maker) => {
  const labelsIn = (store) => maker.selectEntries(store.getState()).map(({ label }) => label)

  it('is another copy', () => {
    expect(other.transaction).not.toBe(maker.transaction)
  })

  it('groups a transaction, whichever dispatch it uses', () => {
    const store = storeMadeWith(maker)
    store.dispatch(
      other.transaction('Both', (dispatch) => {
        dispatch(added('a'))
        store.dispatch(added('b'))
      }),
    )
    expect(labelsIn(store)).toEqual(['Both'])
    store.dispatch(other.undo())
    expect(store.getState().list).toEqual([])
  })

  it('rolls a transaction back', () => {
    const store = storeMadeWith(maker)
    store.dispatch(added('a'))
    const broken = other.transaction('Broken', (dispatch) => {
      dispatch(added('b'))
      throw new Error('broken')
    })
    expect(() => store.dispatch(broken)).toThrow('broken')
    expect([store.getState().list, labelsIn(store)]).toEqual([['a'], ['Added']])
  })

  it("keeps its transaction apart from an overlapping one of the store's own build", async () => {
    const store = storeMadeWith(maker)
    const start = ({ transaction }, item) => {
      const pause = deferred()
      const body = (dispatch) => (dispatch(added(item)), pause.promise)
      return { ...pause, done: store.dispatch(transaction(item, body)) }
    }
    const [kept, dropped] = [start(maker, 'kept'), start(other, 'dropped')]
    dropped.reject(new Error('broken'))
    await expect(dropped.done).rejects.toThrow('broken')
    kept.resolve()
    await kept.done
    expect([store.getState().list, labelsIn(store)]).toEqual([['kept'], ['kept']])
  })

  it("keeps its save apart from an overlapping one of the store's own build", async () => {
    const store = storeMadeWith(maker)
    const slow = deferred()
    store.dispatch(added('a'))
    const first = store.dispatch(maker.saveWith(() => slow.promise))
    store.dispatch(added('b'))
    await store.dispatch(other.saveWith(() => {}))
    expect(maker.selectStatus(store.getState()).savedPosition).toBe(2)
    slow.resolve()
    await first
    expect(maker.selectStatus(store.getState()).savedPosition).toBe(2)
  })

  it('imports a history, and hears of it', () => {
    const [from, to] = [storeMadeWith(maker), storeMadeWith(maker)]
    const kinds = []
    other.subscribeToHistory(to, ({ kind }) => kinds.push(kind))
    from.dispatch(added('a'))
    to.dispatch(other.importHistory(other.exportHistory(from.getState())))
    expect([to.getState().list, labelsIn(to), kinds]).toEqual([['a'], ['Added'], ['clear']])
  })

  it('runs effects, and takes back one that fails', async () => {
    const effect = ({ action }) => (action.payload === 'bad' ? Promise.reject(new Error()) : null)
    const store = storeMadeWith(maker, { commands: [other.command(added, { effect })] })
    other.runEffects(store)
    for (const item of ['a', 'bad', 'b']) store.dispatch(added(item))
    await expect.poll(() => other.selectStatus(store.getState()).pendingEffects).toBe(0)
    expect(store.getState().list).toEqual(['a', 'b'])
  })
})

describe('a store whose bundle holds nothing but the enhancer', () => {
  async function load(names) {
    const { code } = await bundleOf(names, { format: 'cjs' })
    const exports = {}
    new Function('exports', 'require', code)(exports, require)
    return exports
  }

  it('handles the actions of a UI that was bundled apart, also after JSON', async () => {
    const store = storeMadeWith(await load(['undoHistory']))
    const ui = await load(Object.keys(esm).filter((name) => name !== 'undoHistory'))
    const send = (...actions) => {
      for (const action of actions) store.dispatch(JSON.parse(JSON.stringify(action)))
      return store.getState().list
    }
    const status = () => ui.selectStatus(store.getState())

    expect(send(added('a'), added('b'), ui.undo())).toEqual(['a'])
    expect(send(ui.redo())).toEqual(['a', 'b'])
    expect(send(ui.toggleUndo())).toEqual(['a'])
    expect(send(ui.jump(2))).toEqual(['a', 'b'])
    expect(send(ui.revert(ui.selectEntries(store.getState())[0].id))).toEqual(['b'])
    expect(send(ui.beginTransaction('Drop'), added('x'), ui.cancelTransaction())).toEqual(['b'])
    send(ui.beginTransaction('Keep'), added('c'), added('d'), ui.commitTransaction())
    send(ui.setActiveScope('main'), ui.breakMerge(), ui.markSaved(), ui.setLimit(2))
    expect(status()).toMatchObject({ undoLabel: 'Keep', isDirty: false, length: 2 })
    expect(send(ui.clearHistory(), ui.undo())).toEqual(['b', 'c', 'd'])
  })

  it('refuses an action that no creator makes, and names it', async () => {
    const store = storeMadeWith(await load(['undoHistory']))
    expect(() => store.dispatch({ type: 'undoHistory/undone' })).toThrow('"undoHistory/undone"')
  })
})
