// Records beside plain lists whose values equal their ids, and a selection that really holds ids.
import fc from 'fast-check'
import { judgeFacts } from './facts'
import { choice, pick } from './scenarios'

const NUMBERS = [1, 2, 3, 4]
const WORDS = ['news', 'home', 'help']
const VALUES = { rows: NUMBERS, ratings: NUMBERS, scores: NUMBERS, pages: WORDS, tags: WORDS }
const KINDS = Object.keys(VALUES)

const edits = fc.record({ kind: fc.constantFrom(...KINDS), value: choice })

function edit(doc, { kind, value }) {
  const key = `${kind}/${pick(VALUES[kind], value)}`
  const { [key]: isThere, ...others } = doc
  return isThere ? others : { ...doc, [key]: true }
}

const valuesIn = (doc, kind) => VALUES[kind].filter((value) => doc[`${kind}/${value}`])

function factsOf(lists) {
  const keys = KINDS.flatMap((kind) => lists[kind].map((value) => `${kind}/${value}`))
  if (new Set(keys).size < keys.length) throw new Error('a value is doubled')
  return Object.fromEntries(keys.map((key) => [key, true]))
}

export function collisionsModel(table) {
  return {
    ...judgeFacts(),
    edits,
    // An entry that changes a list together with a record is evidence that the list holds ids.
    editsPerAction: 1,
    start: () => ({ 'rows/1': true, 'rows/2': true, 'ratings/2': true, 'pages/home': true }),
    edit,
    editInTurns: (doc, each) =>
      edit(doc, { ...each, kind: each.kind === 'rows' ? 'rows' : 'pages' }),
    render: (doc) => ({
      rows: table.write(valuesIn(doc, 'rows').map((id) => ({ id, total: 0 }))),
      pages: table.write(valuesIn(doc, 'pages').map((id) => ({ id, title: '' }))),
      ratings: valuesIn(doc, 'ratings'),
      scores: valuesIn(doc, 'scores'),
      tags: ['misc', ...valuesIn(doc, 'tags')],
      // It follows the pages, and comes and goes with a score.
      selection: doc['scores/1'] ? null : valuesIn(doc, 'pages'),
    }),
    read: (state) =>
      factsOf({
        ...state,
        rows: table.read(state.rows).map(({ id }) => id),
        pages: table.read(state.pages).map(({ id }) => id),
        tags: state.tags.filter((tag) => tag !== 'misc'),
      }),
    // The selection is written anew at each edit, which may be a change of theirs.
    isUndisputed: () => false,
  }
}
