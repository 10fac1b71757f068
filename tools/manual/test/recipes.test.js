// Uses the recipes that only export something, and that no other test file uses.
import { runEffects, undo, undoHistory } from '@backstitch/core'
import { selectStatus, selectUndoLabel } from '@backstitch/core'
import { useUndo } from '@backstitch/react'
import { configureStore } from '@reduxjs/toolkit'
import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
import { useStore } from 'react-redux'
import { afterEach, expect, it, vi } from 'vitest'
import { openPage } from './openPage.js'

afterEach(() => vi.unstubAllGlobals())

const storeOf = (reducer, history) =>
  configureStore({ reducer, enhancers: (defaults) => defaults().concat(history) })
const todo = (id) => ({ id, title: id })

it('takes only shared actions from a WebSocket, and keeps them through an undo', async () => {
  const { receive, todos, added, loaded } = await openPage('docs/recipes.md', 'todos.ts', 'receive')
  const store = storeOf({ todos: todos.reducer }, undoHistory({ track: ['todos'] }))
  const socket = new EventTarget()
  receive(socket, store.dispatch)
  store.dispatch(added(todo('mine')))
  for (const action of [added(todo('theirs')), loaded([])]) {
    socket.dispatchEvent(new MessageEvent('message', { data: JSON.stringify(action) }))
  }
  store.dispatch(undo())
  expect(store.getState().todos.ids).toEqual(['theirs'])
})

it('gives each Next.js request its own store, with the data and a clean history', async () => {
  const { StoreProvider, added } = await openPage('docs/recipes.md', 'todos.ts', 'StoreProvider')
  let store
  function Page() {
    store = useStore()
    return `${store.getState().todos.ids}, ${useUndo().canUndo ? 'edited' : 'clean'}`
  }
  function serve(id) {
    const state = { todos: { ids: [id], entities: { [id]: todo(id) } } }
    return renderToString(createElement(StoreProvider, { state }, createElement(Page)))
  }
  expect(serve('ann')).toBe('ann, clean')
  store.dispatch(added(todo('private')))
  expect(selectStatus(store.getState()).canUndo).toBe(true)
  expect(serve('bob')).toBe('bob, clean')
})

it("sends the page after a rename and its undo, by the effects page's rule", async () => {
  const { saveTitle } = await openPage('docs/effects.md', 'saveTitle')
  const sent = []
  vi.stubGlobal('fetch', async (_, { body }) => {
    sent.push(JSON.parse(body).title)
    return { ok: !body.includes('Refused') }
  })
  const page = (state = { title: 'Old' }, { type, title }) =>
    type === 'page/renamed' ? { title } : state
  const store = storeOf({ page }, undoHistory({ track: ['page'], commands: [saveTitle] }))
  runEffects(store)
  const renamed = (title) => ({ type: 'page/renamed', title })
  for (const action of [renamed('New'), undo(), renamed('Refused')]) {
    store.dispatch(action)
    while (selectStatus(store.getState()).pendingEffects > 0) await new Promise(setImmediate)
  }
  expect(sent).toEqual(['New', 'Old', 'Refused'])
  expect(store.getState().page.title).toBe('Old')
})

it.each([
  [200, ['Signed']],
  [500, []],
])('signs a note in a transaction whose request answers %i', async (status, lines) => {
  const page = await openPage('docs/transactions-and-scopes.md', 'store.ts', 'signAndPublish')
  // Node's own Request takes no relative address.
  vi.stubGlobal(
    'Request',
    class {
      clone = () => this
    },
  )
  vi.stubGlobal('fetch', async () => Response.json({}, { status }))
  const notes = (state = [], action) =>
    page.lineAdded.match(action) ? [...state, action.payload[1]] : state
  const store = configureStore({
    reducer: { notes, api: page.api.reducer },
    middleware: (defaults) => defaults().concat(page.api.middleware),
    enhancers: (defaults) => defaults().concat(undoHistory({ track: ['notes'] })),
  })
  const failure = await store.dispatch(page.signAndPublish('a')).catch((error) => error.status)
  expect([store.getState().notes, failure ?? 200]).toEqual([lines, status])
})

it("records a rename in the file list and not in the note, by a scope's own rule", async () => {
  const { history } = await openPage('docs/transactions-and-scopes.md', 'history')
  const named = (title) => ({ files: [title], notes: { a: { title } } })
  const reducer = (state = named('Old'), { type }) =>
    type === 'files/renamed' ? named('New') : state
  const store = storeOf(reducer, history)
  store.dispatch({ type: 'files/renamed' })
  const labels = ['main', 'note/a'].map((scope) => selectUndoLabel(store.getState(), scope))
  expect(labels).toEqual(['Rename', null])
})
