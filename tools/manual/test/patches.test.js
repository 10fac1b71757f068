// Runs the page's own server and client, on a WebSocket that msw provides and on a simulated network.
import { breakMerge, jump, redo, selectStatus, undo, withHistory } from '@backstitch/core'
import fc from 'fast-check'
import { ws } from 'msw'
import { setupServer } from 'msw/node'
import { afterAll, beforeAll, expect, it, vi } from 'vitest'
import { writePage } from './examples.js'
import { pages } from './pages.js'

const examples = writePage(pages.find(({ path }) => path === 'docs/patches.md'))
const fromPage = (name) => import(examples.find(({ file }) => file.endsWith(name)).file)
const { added, dragged, makeStore, typed } = await fromPage('store.ts')
const { createRoom, KEPT } = await fromPage('server.ts')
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

const boardOf = (store) => store.getState().board
const cardsOf = (store) => boardOf(store).cards.map(({ id }) => id)
const soon = (check) => vi.waitFor(check, { timeout: 10_000, interval: 2 })

/** `join` makes a store and connects it. */
function openRoom() {
  const clients = []
  const room = createRoom((message) => clients.forEach((client) => client.send(message)))
  welcome = (client) => {
    clients.push(client)
    room.join((message) => client.send(message))
    client.addEventListener('message', ({ data }) => room.receive(data))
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

async function act(person, verb, card) {
  if (verb === 'wait') return new Promise((resolve) => setTimeout(resolve))
  if (verb === 'add') person.store.dispatch(added(card))
  follow(person, verb, card)
}

/** Makes a move through the history, or notes a new edit, so that `done` lists the edits that stand. */
function follow({ store, done, undone }, verb, edit) {
  const move = { undo: undo(), redo: redo(), start: jump(0) }[verb]
  if (!move) {
    done.push(edit)
    undone.length = 0
    return
  }
  store.dispatch(move)
  if (verb === 'redo') done.push(...undone.splice(0, 1))
  else undone.unshift(...done.splice(verb === 'undo' ? -1 : 0))
}

/** A room in which time passes only by `tick`. A message takes its client's latency, in ticks. */
function simulateRoom() {
  const deliveries = []
  const heard = []
  let underWay = []
  let now = 0
  const room = createRoom((message) => {
    heard.push(JSON.parse(message))
    deliveries.forEach((deliver) => deliver(message))
  })
  function join(latency) {
    const later = (arrive) => underWay.push({ at: now + latency, arrive })
    const listeners = {}
    const store = makeStore()
    connect(store, {
      send: (message) => later(() => room.receive(message)),
      addEventListener: (type, listener) => (listeners[type] = listener),
    })
    const deliver = (data) => later(() => listeners.message({ data }))
    deliveries.push(deliver)
    room.join(deliver)
    return store
  }
  function tick() {
    now++
    const due = underWay.filter(({ at }) => at <= now)
    underWay = underWay.filter(({ at }) => at > now)
    due.forEach(({ arrive }) => arrive())
  }
  /** Lets every message arrive, checks that the stores have the server's board, and returns that. */
  function settle(...stores) {
    for (const end = now + 100_000; underWay.length > 0 && now < end;) tick()
    expect(underWay).toEqual([])
    let board
    room.join((message) => (board = JSON.parse(message).patch[0].value))
    expect(stores.map(boardOf)).toEqual(stores.map(() => board))
    return board
  }
  return { join, tick, settle, heard }
}

/** The time stands still, so that only `breakMerge` or another entry ends a drag. */
const drag = (store, x, y = x) => store.dispatch(withHistory(dragged({ x, y }), { time: 0 }))

function type(store, at, text) {
  const { notes } = boardOf(store)
  store.dispatch(typed(notes.slice(0, at) + text + notes.slice(at)))
}

it("gets a slow client's edit through while a quick one drags", () => {
  const { join, tick, settle } = simulateRoom()
  const [quick, slow] = [join(1), join(10)]
  settle(quick, slow)
  let arrival = Infinity
  for (let now = 1; now <= 200; now++) {
    drag(quick, now)
    if (now === 20) slow.dispatch(added('slow'))
    tick()
    if (cardsOf(quick).length > 0) arrival = Math.min(arrival, now)
    expect(boardOf(quick).pin.x).toBe(now)
  }
  // One way from the slow client, and at most a round trip of the quick one.
  expect(arrival).toBeLessThanOrEqual(20 + 10 + 2)
  expect(boardOf(slow).pin.x).toBeGreaterThan(180)
  expect(settle(quick, slow)).toMatchObject({ cards: [{ id: 'slow' }], pin: { x: 200, y: 200 } })
  quick.dispatch(undo())
  expect(settle(quick, slow)).toMatchObject({ cards: [{ id: 'slow' }], pin: { x: 0, y: 0 } })
  slow.dispatch(undo())
  expect(settle(quick, slow).cards).toEqual([])
})

it('keeps what two people type in one text, and an undo takes back only its own letters', () => {
  const { join, tick, settle } = simulateRoom()
  const [quick, slow] = [join(1), join(4)]
  type(quick, 0, 'a cat')
  settle(quick, slow)
  const [start, end] = ['Look at that, ', ' sleeps deeply']
  for (let at = 0; at < start.length; at++) {
    type(quick, at, start[at])
    type(slow, boardOf(slow).notes.length, end[at])
    tick()
  }
  expect(settle(quick, slow).notes).toBe('Look at that, a cat sleeps deeply')
  quick.dispatch(jump(1))
  expect(settle(quick, slow).notes).toBe('a cat sleeps deeply')
  quick.dispatch(jump(1 + start.length))
  slow.dispatch(jump(0))
  expect(settle(quick, slow).notes).toBe('Look at that, a cat')
})

it.each([
  { first: 'a cat purrs', last: 'a cat naps', merged: 'a cat purrs naps' },
  { first: 'a cats', last: 'a cats', merged: 'a cats' },
  { first: 'a cats', last: 'a dog', merged: 'a dog' },
])('merges $first and $last, typed at one spot, into $merged', ({ first, last, merged }) => {
  const { join, settle } = simulateRoom()
  const [quick, slow] = [join(1), join(4)]
  type(quick, 0, 'a cat')
  settle(quick, slow)
  quick.dispatch(typed(first))
  slow.dispatch(typed(last))
  expect(settle(quick, slow).notes).toBe(merged)
})

it('gives the pin, whole, to the drag that reaches the server last', () => {
  const { join, settle } = simulateRoom()
  const [quick, slow] = [join(1), join(10)]
  settle(quick, slow)
  drag(quick, 5, 0)
  drag(slow, 0, 7)
  expect(settle(quick, slow).pin).toEqual({ x: 0, y: 7 })
  quick.dispatch(undo())
  expect(settle(quick, slow).pin).toEqual({ x: 0, y: 7 })
})

it.each([
  { behind: KEPT - 1, refusals: 0 },
  { behind: KEPT, refusals: 1 },
])('applies an edit once that is $behind revisions behind', ({ behind, refusals }) => {
  const { join, tick, settle, heard } = simulateRoom()
  const [quick, slow] = [join(1), join(3 * KEPT)]
  settle(quick, slow)
  slow.dispatch(added('sent'))
  type(slow, 0, 'waiting')
  for (let x = 1; x <= behind; x++) {
    drag(quick, x)
    tick()
    tick()
  }
  const pin = { x: behind, y: behind }
  expect(settle(quick, slow)).toEqual({ cards: [{ id: 'sent' }], notes: 'waiting', pin })
  expect(heard.filter(({ tooOld }) => tooOld)).toHaveLength(refusals)
})

it('ends with every card, word and drag that its author has not undone, at any latencies', () => {
  const verbs = ['add', 'type', 'type', 'drag', 'undo', 'redo', 'start', 'wait']
  const step = fc.tuple(fc.nat(2), fc.constantFrom(...verbs), fc.nat(7))
  const latency = fc.integer({ min: 1, max: 12 })
  const latencies = fc.tuple(latency, latency, latency)
  const script = fc.array(step, { minLength: 8, maxLength: 60, size: 'max' })
  const property = fc.property(latencies, script, (latencies, steps) => {
    const { join, tick, settle } = simulateRoom()
    const host = join(1)
    type(host, 0, HEADINGS.join('\n'))
    settle(host)
    const people = latencies.map((ticks) => ({ store: join(ticks), done: [], undone: [] }))
    settle(host)
    for (const [n, [who, verb, amount]] of steps.entries()) {
      // Only the first person drags, so that the pin has one right place.
      const person = people[verb === 'drag' ? 0 : who]
      if (verb === 'wait') for (let i = 0; i <= amount; i++) tick()
      else follow(person, verb, edits[verb]?.({ store: person.store, who, n, amount, tick }))
    }
    const board = settle(host, ...people.map(({ store }) => store))
    const standing = (kind) => people.flatMap(({ done }) => done.flatMap((it) => it[kind] ?? []))
    expect(board.cards.map(({ id }) => id).sort()).toEqual(standing('card').sort())
    const lines = people.map(
      ({ done }, who) => done.findLast((it) => it.line)?.line ?? HEADINGS[who],
    )
    expect(board.notes).toBe(lines.join('\n'))
    expect(board.pin).toEqual(standing('pin').at(-1) ?? { x: 0, y: 0 })
  })
  fc.assert(property, { seed: 1, numRuns: 300 })
})

const HEADINGS = ['Monday:', 'Tuesday:', 'Wednesday:']
const WORDS = ['sew', 'the', 'hem', 'then', 'a', 'seam', 'thread']

/** Each makes one entry at step `n`, and returns what that is to leave on the board. */
const edits = {
  add({ store, n }) {
    store.dispatch(added(`card ${n}`))
    return { card: `card ${n}` }
  },
  // Each person has a line of the one text, since edits at the same spot have no one right result.
  type({ store, who, n, amount }) {
    const lines = boardOf(store).notes.split('\n')
    const words = lines[who].split(' ')
    words.splice(1 + amount, 0, WORDS[n % WORDS.length])
    lines[who] = words.join(' ')
    store.dispatch(typed(lines.join('\n')))
    return { line: lines[who] }
  },
  drag({ store, n, amount, tick }) {
    for (let y = 0; y <= amount; y++) {
      drag(store, n + 1, y)
      tick()
    }
    store.dispatch(breakMerge())
    return { pin: { x: n + 1, y: amount } }
  },
}
