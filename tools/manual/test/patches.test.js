// Runs the page's own server and client, with two stores on a WebSocket that msw provides.
import { jump, redo, selectStatus, undo } from '@backstitch/core'
import fc from 'fast-check'
import { ws } from 'msw'
import { setupServer } from 'msw/node'
import { afterAll, beforeAll, expect, it, vi } from 'vitest'
import { writePage } from './examples.js'
import { pages } from './pages.js'

const examples = writePage(pages.find(({ path }) => path === 'docs/patches.md'))
const fromPage = (name) => import(examples.find(({ file }) => file.endsWith(name)).file)
const { added, makeStore } = await fromPage('store.ts')
const { createRoom } = await fromPage('server.ts')
const { connect } = await fromPage('connect.ts')

// msw adds a listener to its own channel for each connection, and makes that channel as it loads.
vi.hoisted(() => process.getBuiltinModule('node:events').setMaxListeners(0))

const ADDRESS = 'ws://localhost/board'
let welcome
const server = setupServer(
  ws.link(ADDRESS).addEventListener('connection', ({ client }) => welcome(client)),
)
beforeAll(() => {
  // msw replaces only a WebSocket that exists, and Node 20 has none.
  vi.stubGlobal('WebSocket', class {})
  server.listen({ onUnhandledRequest: 'error' })
})
afterAll(() => server.close())

const cardsOf = (store) => store.getState().board.cards.map(({ id }) => id)
const soon = (check) => vi.waitFor(check, { timeout: 10_000, interval: 2 })

/** `join` makes a store and connects it. */
function openRoom() {
  const clients = []
  const room = createRoom((message) => clients.forEach((client) => client.send(message)))
  welcome = (client) => {
    clients.push(client)
    room.join((message) => client.send(message))
    client.addEventListener('message', ({ data }) => room.hear(data))
  }
  function join() {
    const store = makeStore()
    connect(store, new WebSocket(ADDRESS))
    return store
  }
  return { join, clients }
}

it("sends edits, undos and redos, and an undo spares the other's card", async () => {
  const { join } = openRoom()
  const [mine, theirs] = [join(), join()]
  const bothShow = (...cards) =>
    soon(() => expect([mine, theirs].map(cardsOf)).toEqual([cards, cards]))
  mine.dispatch(added('mine'))
  await bothShow('mine')
  theirs.dispatch(added('theirs'))
  await bothShow('mine', 'theirs')
  mine.dispatch(undo())
  await bothShow('theirs')
  mine.dispatch(redo())
  await bothShow('mine', 'theirs')
  expect(selectStatus(theirs.getState()).length).toBe(1)
  const late = join()
  await soon(() => expect(cardsOf(late)).toEqual(['mine', 'theirs']))
})

it('ends with both showing every card that its author has not undone, however they cross', async () => {
  const step = fc.tuple(fc.nat(1), fc.constantFrom('add', 'add', 'undo', 'redo', 'start', 'wait'))
  const property = fc.asyncProperty(fc.array(step, { minLength: 8 }), async (steps) => {
    const { join, clients } = openRoom()
    const people = [join(), join()].map((store) => ({ store, done: [], undone: [] }))
    for (const [n, [who, verb]] of steps.entries()) await act(people[who], verb, `card ${n}`)
    const expected = people.flatMap(({ done }) => done).sort()
    await soon(() => {
      const [first, second] = people.map(({ store }) => cardsOf(store))
      expect(clients).toHaveLength(2)
      expect(first).toEqual(second)
      expect(first.sort()).toEqual(expected)
    })
  })
  await fc.assert(property, { seed: 1, numRuns: 60 })
})

async function act({ store, done, undone }, verb, card) {
  if (verb === 'wait') return new Promise((resolve) => setTimeout(resolve))
  store.dispatch({ add: added(card), undo: undo(), redo: redo(), start: jump(0) }[verb])
  if (verb === 'add') {
    done.push(card)
    undone.length = 0
  } else if (verb === 'redo') done.push(...undone.splice(0, 1))
  else undone.unshift(...done.splice(verb === 'undo' ? -1 : 0))
}
