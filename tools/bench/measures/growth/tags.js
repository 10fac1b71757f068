import { redo, revert, selectUndoEntry, undo, withHistory } from '@backstitch/core'
import { milliseconds } from '../tools.js'
import { checkDoc, createStore, set } from './store.js'

const byId = (items) => Object.fromEntries(items.map((item) => [item.id, item]))
const entities = (items) => ({ ids: items.map(({ id }) => id), entities: byId(items) })
const record = (id) => ({ id, color: 'red' })

/** Each gives a board from the numbers of its cards, and those of the tags that they all have. */
const BOARDS = {
  strings: (cards, tags) => ({
    cards: cards.map((n) => ({ id: `card${n}`, tags: tags.map((tag) => `tag${tag}`) })),
  }),
  objects: (cards, tags) => ({
    cards: cards.map((n) => ({ id: `card${n}`, tags: tags.map((tag) => record(`tag${tag}`)) })),
  }),
  ids(cards, tags) {
    const tagIds = () => tags.map((tag) => `tag${tag}`)
    return {
      cards: entities(cards.map((n) => ({ id: `card${n}`, tagIds: tagIds() }))),
      tags: byId(tagIds().map(record)),
    }
  },
  numbers: (cards, tags) => ({
    cards: entities(cards.map((id) => ({ id, labels: [...tags] }))),
    tags: tags.map(record),
  }),
}

const [WITH_TAG, WITHOUT_TAG] = [
  [1, 2, 3],
  [2, 3],
]

/** Each is given a store whose cards have just lost the tag, and gives the action that returns it. */
const WAYS = {
  undo: () => undo(),
  revert: (store) => revert(selectUndoEntry(store.getState()).id),
  redo(store, tagged) {
    store.dispatch(set(tagged))
    store.dispatch(undo())
    return redo()
  },
}

async function timeReturn(size, boardOf, way) {
  const all = Array.from({ length: size }, (_, index) => index + 1)
  const half = all.filter((n) => n % 2)
  const store = createStore(boardOf(all, WITH_TAG), { track: ['doc'] })
  store.dispatch(set(boardOf(all, WITHOUT_TAG)))
  const action = way(store, boardOf(all, WITH_TAG))
  store.dispatch(withHistory(set(boardOf(half, WITHOUT_TAG)), { record: false }))
  const time = await milliseconds(() => store.dispatch(action))
  checkDoc(store, boardOf(half, WITH_TAG))
  return time
}

export async function tags(size) {
  const times = {}
  for (const [name, boardOf] of Object.entries(BOARDS)) {
    times[name] = await timeReturn(size, boardOf, WAYS.undo)
  }
  for (const way of ['redo', 'revert']) times[way] = await timeReturn(size, BOARDS.ids, WAYS[way])
  return times
}
