// The README's comparison: features, and a few of the results, in words that need no knowledge of the method.
import { WORKLOADS } from '../suites/comparison.js'
import { DEFAULT_LIMIT, idOf, LIMITS } from '../suites/limits.js'
import { sizesIn } from '../suites/size.js'
import { mistakesOf } from '../suites/twoAuthors.js'
import { figure, markdownTable, nameOf, whole } from './format.js'

const LIBRARIES = ['backstitch', 'redux-undo', 'zundo', 'travels']

/** What each has built in, by its own documentation at the benchmark's versions. */
const FEATURES = [
  [
    'Works on',
    'Redux Toolkit, `useReducer`, zustand',
    'A wrapped reducer',
    'zustand',
    'Its own store, or yours through patches',
  ],
  ['Stores', 'What changed', 'Whole states', 'Whole states, or your own diff', 'Patches'],
  ['Labels', 'Yes', 'No', 'No', 'Yes'],
  ['Saved point', 'Yes', 'No', 'No', 'No'],
  ["Undo merges with others' edits", 'Yes', 'No', 'No', 'No'],
  ['Sends undos to a server, and rolls back on failure', 'Yes', 'No', 'No', 'No'],
]

const { small, list, dictionary, 'text-code': code } = WORKLOADS
const ARRAY = `an array of ${whole(list.size)} rows`
const ENTITIES = `${whole(dictionary.size)} entities by id`

/** The words, the workload and the metric of each row, and its limit unless that is the default. */
const ROWS = [
  [`Edit one of ${small.size} rows`, 'small', 'edit'],
  [`Edit one row in ${ARRAY}`, 'list', 'edit'],
  [`Edit one of ${ENTITIES}`, 'dictionary', 'edit'],
  ['Undo an edit of the array', 'list', 'undo'],
  ['Undo an edit of the entities', 'dictionary', 'undo'],
  ["Memory for the array's history", 'list', 'memory'],
  ["Memory for the entities' history", 'dictionary', 'memory'],
  [
    `Memory for ${whole(code.count)} edits of a source file, with no limit`,
    'text-code',
    'memory',
    'none',
  ],
]

function withUnit(value, metric) {
  if (metric === 'memory') return `${figure(value)} MB`
  return value < 1000 ? `${figure(value)} µs` : `${figure(value / 1000)} ms`
}

function rowOf(results, [words, workload, metric, limitName = DEFAULT_LIMIT]) {
  const figuresOf = (contender) => results.get(idOf(workload, contender, limitName))
  const cellOf = (contender) => {
    const figures = figuresOf(contender)
    if (figures === null) return 'did not finish'
    return figures?.[metric] === undefined ? '–' : withUnit(figures[metric], metric)
  }
  // The bare store has no history, so what it retains is no memory for one.
  return [words, metric === 'memory' ? '–' : cellOf('bare'), ...LIBRARIES.map(cellOf)]
}

function sharedText(results) {
  const [ours, yjs] = ['backstitch', 'yjs'].map((contender) => mistakesOf(results, contender))
  if (!ours || !yjs) return []
  const told = mistakesOf(results, 'backstitch-caret')
  const withCaret = told ? `, or ${whole(told.wrong)} if each edit gives its cursor position` : ''
  return [
    `Two people typed a real text of ${whole(ours.characters)} characters at the same time. Undoing all of one person's`,
    `edits should leave just what the other wrote. Backstitch gets at most ${whole(ours.wrong)} characters wrong${withCaret}. Yjs,`,
    `which records who typed each character, gets at most ${whole(yjs.wrong)}.\n`,
  ]
}

const kilobytes = (size) => (size ? `${size.toFixed(1)} kB` : '–')

function sizeRow(results) {
  const sizes = sizesIn(results) ?? {}
  const ours = `${kilobytes(sizes.enhancer)}, or from ${kilobytes(sizes.base)} for [the base](docs/set-ups.md)`
  return ['Size, gzipped', ours, ...LIBRARIES.slice(1).map((peer) => kilobytes(sizes[peer]))]
}

function hooksSize(results) {
  const sizes = sizesIn(results)
  if (!sizes) return []
  return [`The main React hooks add ${kilobytes(sizes.hooks)}.\n`]
}

export function readmeFiguresOf(results) {
  const head = ['', 'Redux with no undo', ...LIBRARIES.map(nameOf)]
  return [
    markdownTable(['', ...LIBRARIES.map(nameOf)], [sizeRow(results), ...FEATURES], Infinity),
    ...hooksSize(results),
    `Each library keeps ${LIMITS[DEFAULT_LIMIT].limit} undo steps, which is Backstitch's default, unless the row says otherwise.`,
    "A time includes the app's own update. Less is better, and a dash means not measured.\n",
    markdownTable(
      head,
      ROWS.map((row) => rowOf(results, row)),
    ),
    ...sharedText(results),
  ].join('\n')
}
