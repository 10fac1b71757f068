import { expect } from 'vitest'
import * as history from '../../src'
import { createEditor, deferred } from './editor'

/** Options that give each key of `doc` a history of its own. */
export const EACH = { track: undefined, scopes: { docs: { each: 'doc' } } }

/** The `HistoryFormatError` that some work must throw. */
export function refusal(work) {
  try {
    work()
  } catch (error) {
    expect(error).toBeInstanceOf(history.HistoryFormatError)
    return error
  }
  expect.unreachable('It was not refused.')
}

export const exported = ({ store }, options = undefined) =>
  history.exportHistory(store.getState(), options)

/** Loads one editor's history into another, which it returns. */
export const copy = (from, to, options = undefined) =>
  to.dispatch(history.importHistory(exported(from), options))

function tally(doc, { type, payload }) {
  if (type === 'tally/added') return { ...doc, [payload.key]: (doc[payload.key] ?? 0) + payload.by }
  if (type === 'tally/set') return { ...doc, [payload.key]: payload.to }
  if (type !== 'tally/doubled') return doc
  return Object.fromEntries(Object.entries(doc).map(([key, count]) => [key, 2 * count]))
}

/** An editor whose actions are plain data, as macros and stored effects need. */
export function createTally(options = {}, doc = {}) {
  const editor = createEditor(doc, options)
  editor.store.replaceReducer((state, action) => {
    const next = tally(state.doc, action)
    return next === state.doc ? state : { ...state, doc: next }
  })
  return editor
}

/** A tally whose additions go to a server, which accepts or refuses when the test says so. */
export function createServedTally() {
  const calls = []
  let request
  const effect = ({ direction, action }) => {
    calls.push(`${direction} ${action.payload.key}`)
    return (request = deferred()).promise
  }
  const editor = createTally({ commands: [history.command('tally/added', { effect })] })
  history.runEffects(editor.store)
  async function answer(verdicts) {
    for (const accepted of verdicts) {
      request[accepted ? 'resolve' : 'reject'](new Error('refused'))
      await new Promise((resolve) => setImmediate(resolve))
    }
  }
  return Object.assign(editor, { calls, answer })
}

const SAMPLE_OPTIONS = { text: ['doc.note'], restore: ['ui.selection'] }

export const createBlankSample = () => createEditor({ note: '', items: [] }, SAMPLE_OPTIONS)

/** A history with a little of everything, which `fixtures/history-v1.json` holds too. */
export function createSample() {
  const doc = { note: 'hello', items: [{ id: 1, due: new Date(0) }], tags: new Set(['é']), n: NaN }
  const editor = createEditor(doc, SAMPLE_OPTIONS)
  const mine = (label, recipe) => {
    const action = { type: 'doc/edited', recipe }
    return editor.dispatch(history.withHistory(action, { label, merge: label, time: 1000 }))
  }
  mine('Type', (doc) => (doc.note += ' wor'))
  mine('Type', (doc) => (doc.note += 'ld')).save()
  editor.theirs((doc) => doc.items.unshift({ id: 2 }))
  mine('Add', (doc, { ui }) => ((ui.selection = 3), doc.items.push({ id: 3, size: 10n })))
  mine('Clear', (doc) => (delete doc.tags, (doc.items[1].due = undefined)))
  mine('Count', (doc) => (doc.n = new Map([[1, -0]])))
  return editor.undo().theirs((doc) => (doc.note = `Oh, ${doc.note}!`))
}
