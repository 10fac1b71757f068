// An editor of several documents, with a server that mirrors their items and a storage for reloads.
import { configureStore, createNextState } from '@reduxjs/toolkit'
import * as history from '../../../../src'
import { BRANCH_LIMIT, LIMIT, MOST_PICTURES } from './document'

export const PICTURE_BYTES = 60_000
/** Names that start alike, and an item that is called as a document is. */
export const START = { a: ['x', 'a'], ab: ['y'], b: [] }

/** No two share a letter, so an entry holds the whole of one. */
const pictureOf = (id) => {
  const letter = String.fromCharCode(65 + Number(/\d+/.exec(id) ?? -1))
  return { id, pixels: letter.repeat(PICTURE_BYTES) }
}
const documentOf = (items) => ({
  items: Object.fromEntries(items.map((id) => [id, { id }])),
  picture: pictureOf('blank'),
})
const INITIAL = {
  docs: Object.fromEntries(Object.entries(START).map(([name, ids]) => [name, documentOf(ids)])),
}

const CHANGES = {
  added: (docs, { to, id }) => (docs[to].items[id] = { id }),
  removed: (docs, { from, id }) => delete docs[from].items[id],
  moved: (docs, payload) => [CHANGES.removed, CHANGES.added].forEach((each) => each(docs, payload)),
  painted: (docs, { to, id }) => (docs[to].picture = pictureOf(id)),
  renamed: (docs, { from, to }) => ((docs[to] = docs[from]), delete docs[from]),
  closed: (docs, { from }) => delete docs[from],
}

const reducer = (state = INITIAL, { type, payload }) =>
  createNextState(state, ({ docs }) => void CHANGES[type]?.(docs, payload))

export const placesIn = ({ docs }) =>
  Object.entries(docs).flatMap(([name, { items }]) =>
    Object.keys(items).map((id) => `${name} ${id}`),
  )

export const settled = () => new Promise((resolve) => setImmediate(resolve))

export function createWorld() {
  const items = {}
  const storage = {
    getItem: (key) => items[key],
    setItem: (key, text) => (items[key] = text),
    removeItem: (key) => delete items[key],
  }
  return { storage, server: new Set(placesIn(INITIAL)), files: {}, refusals: new Map(), errors: [] }
}

export function visit(world) {
  async function effect({ action, previousState, state }) {
    await world.refusals.get(action.meta.undoHistory.label)
    const [before, after] = [placesIn(previousState), placesIn(state)]
    for (const place of before) if (!after.includes(place)) world.server.delete(place)
    for (const place of after) if (!before.includes(place)) world.server.add(place)
  }
  const enhancer = history.undoHistory({
    scopes: { doc: { each: 'docs' } },
    limit: LIMIT,
    maxBytes: (MOST_PICTURES + 0.5) * PICTURE_BYTES,
    commands: [
      history.command(['added', 'removed', 'moved'], { effect }),
      history.command('renamed', { replacesId: ({ payload }) => payload }),
    ],
    plugins: [
      history.linkedScopes(),
      history.checkpoints(),
      history.branches({ limit: BRANCH_LIMIT }),
    ],
  })
  const store = configureStore({
    reducer,
    middleware: (defaults) => defaults({ immutableCheck: false, serializableCheck: false }),
    enhancers: (defaults) => defaults().concat(enhancer),
  })
  const conflicts = []
  history.subscribeToHistory(store, (event) => conflicts.push(...event.conflicts))
  history.runEffects(store)
  const onError = (error) => world.errors.push(error)
  const { stop } = history.persistHistory(store, { storage: world.storage, key: 'desk', onError })
  return Object.assign(world, { store, stop, conflicts })
}
