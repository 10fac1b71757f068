import fc from 'fast-check'
import { createApp } from './app'

const pick = (items, number) => items[number % items.length]
const keyOf = ({ scope }) => scope.split('/')[1]

function editOf(app, step) {
  const { number, n, type } = step
  const key = keyOf(step)
  const { doc, notes } = app.store.getState()
  const { items, body } = (key ? notes[key] : doc) ?? { items: [], body: '' }
  const id = type === 'added' ? `i${app.count++}` : pick(items, number)?.id
  if (type !== 'typed') return { type, payload: { key, id, n, at: number % 4 } }
  const starts = [...body.matchAll(/\S+ ?/g)]
  const { index: at, 0: word } = pick(starts, number) ?? { index: 0, 0: '' }
  const typed = n ? { remove: 0, insert: `w${app.count++} ` } : { remove: word.length, insert: '' }
  return { type, payload: { key, at, ...typed } }
}

const entryOf = ({ library, store }, { scope, number }) =>
  pick(library.selectEntries(store.getState(), scope), number)?.id ?? 0
const overriding = (overrides) => (app, step) =>
  app.library.withHistory(editOf(app, step), overrides(app, step))
const scoped =
  (name, argumentsOf = () => []) =>
  (app, step) =>
    app.library[name](...argumentsOf(app, step), { scope: step.scope })
const named = (_, { n }) => [`point ${n % 2}`]
const later = (app) => new Promise((resolve, reject) => app.waiting.push({ resolve, reject }))

/** Each gives the action to dispatch, if any. */
export const VERBS = {
  edit: editOf,
  theirs: overriding(() => ({ record: false })),
  refresh: overriding(() => ({ record: 'refresh' })),
  followUp: overriding(() => ({ record: 'append' })),
  amend: overriding((app, step) => ({ amend: entryOf(app, step) })),
  inField(app, step) {
    const overrides = { caret: step.number, merge: step.n ? 'composition' : undefined }
    const action = editOf(app, { ...step, type: 'typed' })
    app.library.runWithHistory(app.store, overrides, () => app.store.dispatch(action))
  },
  rename(app, step) {
    const { payload } = editOf(app, { ...step, type: 'set' })
    return payload.id && { type: 'named', payload: { ...payload, to: `s${app.count++}` } }
  },
  handOver(app, step) {
    const { payload } = editOf(app, { ...step, type: 'set' })
    return { type: 'handedOver', payload: { ...payload, to: payload.key ? undefined : 'x' } }
  },
  batch: (app, step) => ({
    type: 'BATCH',
    meta: { batch: true },
    payload: [editOf(app, step), editOf(app, { ...step, type: 'added' })],
  }),
  undo: scoped('undo'),
  redo: scoped('redo'),
  toggle: scoped('toggleUndo'),
  jump: scoped('jump', (_, { number }) => [number % 5]),
  revert: scoped('revert', (app, step) => [entryOf(app, step)]),
  undoEntry: (app, step) => app.library.undoEntry(entryOf(app, step)),
  breakMerge: scoped('breakMerge'),
  markSaved: scoped('markSaved'),
  save: scoped('saveWith', (app) => [() => later(app)]),
  pause: (app, step) => scoped(step.n ? 'resumeRecording' : 'pauseRecording')(app, step),
  begin: scoped('beginTransaction', () => ['Gesture']),
  commit: scoped('commitTransaction'),
  cancel: scoped('cancelTransaction'),
  transaction: (app, step) =>
    app.library.transaction('Several', async (dispatch) => {
      dispatch(editOf(app, step))
      await later(app)
      dispatch(editOf(app, { ...step, type: 'added', ...(step.n > 1 && { scope: 'note/y' }) }))
    }),
  finish: ({ waiting }) => void waiting.shift()?.resolve(),
  fail: ({ waiting }) => void waiting.shift()?.reject(new Error('failed')),
  accept: ({ requests }) => void requests.shift()?.resolve(),
  refuse: ({ requests }) => void requests.shift()?.reject(new Error('refused')),
  outage: ({ requests }) => void requests.shift()?.reject({ isOutage: true }),
  flush: ({ library, store }) => void library.flushEffects(store),
  checkpoint: scoped('checkpoint', named),
  dialog: (app, step) =>
    app.library.checkpoint(...named(app, step), { modal: true, scope: step.scope }),
  removeCheckpoint: scoped('removeCheckpoint', named),
  toCheckpoint: scoped('jumpToCheckpoint', named),
  squash: scoped('squashSince', (app, step) => [...named(app, step), 'Squashed']),
  discard: scoped('discardSince', named),
  switchBranch: scoped('switchBranch', ({ library, store }, { scope, number }) => [
    pick(library.selectBranches(store.getState(), scope), number)?.id,
  ]),
  rare: (app, step) => pick(RARE, step.number)(app, step),
}

const RARE = [
  ({ library }, { n, scope }) =>
    library.clearHistory({ only: [undefined, 'past', 'future'][n], scope }),
  ({ library }, { n, scope }) => library.setLimit(n + 1, { scope: scope.split('/')[0] }),
  ({ library }, { scope }) => library.setActiveScope(scope),
  (_, step) => ({
    type: pick(['loaded', 'closed', 'opened', 'opened'], step.n),
    payload: { key: keyOf(step) ?? 'y', n: step.n },
  }),
  ({ store }) => ({ type: 'persist/REHYDRATE', payload: { doc: { ...store.getState().doc } } }),
  ({ library, store }, { n }) =>
    library.importHistory(library.exportHistory(store.getState()), { keepState: n > 1 }),
]

const OFTEN = [
  'edit',
  'edit',
  'edit',
  'edit',
  'edit',
  'edit',
  'edit',
  'edit',
  'theirs',
  'theirs',
  'undo',
  'undo',
  'undo',
  'accept',
  'accept',
]

export const sessionsOf = (verbs = Object.keys(VERBS)) =>
  fc.record({
    settings: fc.record({
      limit: fc.constantFrom(100, 100, 3, 0),
      maxBytes: fc.constantFrom(undefined, Infinity, 2500),
      onConflict: fc.constantFrom('skip', 'stop', 'overwrite'),
      hasEffects: fc.boolean(),
      synced: fc.boolean(),
      retries: fc.boolean(),
      repairs: fc.boolean(),
      restores: fc.boolean(),
      links: fc.boolean(),
    }),
    steps: fc.array(
      fc.record({
        verb: fc.constantFrom(...verbs, ...OFTEN),
        type: fc.constantFrom(
          'set',
          'added',
          'removed',
          'moved',
          'slid',
          'hovered',
          'pasted',
          'pinned',
          'typed',
          'typed',
        ),
        scope: fc.constantFrom('main', 'main', 'main', 'main', 'main', 'note/x'),
        number: fc.nat(11),
        n: fc.nat(3),
      }),
      { maxLength: 50, size: 'max' },
    ),
  })

function viewOf({ library, store, log }) {
  const state = store.getState()
  const scopes = library.selectScopes(state).map((scope) => ({
    status: library.selectStatus(state, scope),
    isPaused: library.selectIsPaused(state, scope),
    entries: library.selectEntries(state, scope),
    changes: library.selectChanges(state, library.selectEntries(state, scope)[0]?.id, scope),
    branches: library.selectBranches(state, scope),
    checkpoints: library.selectCheckpoints(state, scope),
  }))
  const seen = { state, scopes, log: log.splice(0), exported: library.exportHistory(state) }
  return JSON.parse(JSON.stringify(seen))
}

/** All that an app can see after each step, and at the end the macro of the whole session. */
export async function play(library, { settings, steps }, { enhance, clock }) {
  const app = createApp(library, settings, enhance)
  const recording = library.recordMacro(app.store)
  const views = []
  for (const [index, step] of steps.entries()) {
    clock.mockReturnValue(index * 200)
    try {
      const action = VERBS[step.verb](app, step)
      if (action) app.store.dispatch(action)?.catch?.(() => {})
    } catch (error) {
      const { message } = error
      if (message.includes('needs a plugin')) {
        throw new Error(`${message} See app.ts.`, { cause: error })
      }
      app.log.push(message)
    }
    await new Promise(setImmediate)
    views.push(viewOf(app))
  }
  views.push(recording.stop('All'))
  // No timer may outlive the session.
  void library.flushEffects(app.store)
  return views
}
