// An app that uses every feature at once, made with whichever build of the library it is given.
import { configureStore, createNextState } from '@reduxjs/toolkit'

const note = (body) => ({ body, caret: 0, items: [{ id: 'a', n: 0, hover: 0 }] })
export const INITIAL = {
  doc: note('the cat is on the mat'),
  notes: { x: note('one two'), y: note('a an and') },
}

function reducer(state = INITIAL, action) {
  if (action.meta?.batch) return action.payload.reduce(reducer, state)
  if (action.type === 'persist/REHYDRATE') return { ...state, ...action.payload }
  const change = CHANGES[action.type]
  if (!change) return state
  return createNextState(state, (root) => {
    const { key } = action.payload
    const target = key ? root.notes[key] : root.doc
    if (target || action.type === 'opened') change(target, action.payload, root)
  })
}

const itemIn = ({ items }, id) => items.find((item) => item.id === id) ?? {}
const CHANGES = {
  added: ({ items }, { id, at }) => items.splice(at, 0, { id, n: 0, hover: 0 }),
  removed: (target, { id }) => (target.items = target.items.filter((item) => item.id !== id)),
  handedOver(target, { id, to }, { doc, notes }) {
    const other = to ? notes[to] : doc
    const index = target.items.findIndex((item) => item.id === id)
    if (other && index >= 0 && !itemIn(other, id).id) {
      other.items.push(...target.items.splice(index, 1))
    }
  },
  moved: ({ items }, { at }) => items.push(...items.splice(at, 1)),
  set: (target, { id, n }) => (itemIn(target, id).n = n),
  slid: (target, { id, n }) => (itemIn(target, id).n = n),
  pasted: (target, { id, n }) => (itemIn(target, id).n = n),
  hovered: (target, { id, n }) => (itemIn(target, id).hover = n),
  named: (target, { id, to }) => (itemIn(target, id).id = to),
  typed(target, { at, remove, insert }) {
    target.body = target.body.slice(0, at) + insert + target.body.slice(at + remove)
    target.caret = Math.min(at + insert.length, target.body.length)
  },
  loaded: (target, { n }) => Object.assign(target, note(`loaded ${n}`)),
  closed: (_, { key }, { notes }) => delete notes[key],
  opened: (_, { key }, { notes }) => (notes[key] ??= note('new')),
}

function scopeOptions({ asCaret }, prefix, { onConflict, repairs, restores }) {
  const repair = (root) => {
    const { items } = prefix ? root.doc : root
    for (const item of items) if (item.n === 3) item.n = 2
    if (items.length > 5) return false
  }
  return {
    text: [`${prefix}body`],
    ignore: [`${prefix}items.*.hover`],
    onConflict,
    ...(repairs && { repair }),
    ...(restores && {
      restore: [`${prefix}caret`],
      schema: { [`${prefix}caret`]: asCaret(`${prefix}body`) },
    }),
  }
}

/** `enhance` is given the options, with the plugins that the preset lacks. */
export function createApp(library, settings, enhance = library.undoHistory) {
  const { command } = library
  const [log, requests] = [[], []]
  const effect = ({ direction, action, state, conflicts }) => {
    log.push({ direction, call: action.payload, doc: state.doc, notes: state.notes, conflicts })
    return new Promise((resolve, reject) => requests.push({ resolve, reject }))
  }
  const sent = settings.hasEffects ? { effect } : {}
  const enhancer = enhance({
    track: ['doc'],
    ...scopeOptions(library, 'doc.', settings),
    limit: settings.limit,
    maxBytes: settings.maxBytes,
    synced: settings.synced,
    scopes: { note: { each: 'notes', ...scopeOptions(library, '', settings) } },
    commands: [
      command(['added', 'moved', 'handedOver'], { ...sent, meta: ({ payload }) => payload.at }),
      command('removed', { ...sent, ...(settings.hasEffects && { delay: 1e6 }) }),
      command('set', { ...sent, merge: { by: ({ payload }) => payload.id } }),
      command('slid', { ...sent, compress: true, label: ({ payload }) => `To ${payload.n}` }),
      command('pasted', settings.hasEffects ? { effect, batch: true, merge: true } : {}),
      command('pinned', settings.hasEffects ? { effect, external: true } : {}),
      command('typed', { merge: true }),
      command('named', { replacesId: ({ payload }) => ({ from: payload.id, to: payload.to }) }),
      command('loaded', { reset: true }),
    ],
    plugins: [
      library.checkpoints(),
      library.branches({ limit: 3 }),
      ...(settings.links ? [library.linkedScopes()] : []),
    ],
  })
  const store = configureStore({
    reducer,
    middleware: (defaults) => defaults({ immutableCheck: false, serializableCheck: false }),
    enhancers: (defaults) => defaults().concat(enhancer),
  })
  const note = ({ kind, scope, entry, conflicts, state }) =>
    log.push({ kind, scope, entry, conflicts, doc: state.doc, notes: state.notes })
  library.subscribeToHistory(store, note, { drops: true })
  library.runEffects(store, settings.retries ? { retry: ({ isOutage }) => !!isOutage && 1e6 } : {})
  return { library, store, log, requests, waiting: [], gestures: 0, count: 0 }
}
