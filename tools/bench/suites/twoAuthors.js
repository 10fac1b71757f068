// Undoing one author of a shared text, beside Yjs's UndoManager.
import { figure, nameOf, table } from '../report/format.js'
import { atMost, ratioAtMost } from '../report/targets.js'

const AUTHORS = [0, 1]
const idOf = (author, variant) => `author-${author}/${variant}`

const VARIANTS = {
  backstitch: { contender: 'backstitch' },
  'backstitch-caret': { contender: 'backstitch', tellsCaret: true },
  yjs: { contender: 'yjs' },
}

export const jobs = AUTHORS.flatMap((author) =>
  Object.entries(VARIANTS).map(([variant, settings]) => ({
    id: idOf(author, variant),
    group: 'two-authors',
    measure: 'twoAuthors',
    trace: 'friendsforever-two-authors',
    needsTrace: true,
    author,
    ...settings,
  })),
)

export function tables(results) {
  const rows = jobs.flatMap(({ id, author, contender, tellsCaret }) => {
    const taken = results.get(id)
    if (!taken) return []
    const times = [taken.replay, taken.undoAll, taken.redoAll].map((time) => figure(time / 1000))
    const library = nameOf(contender) + (tellsCaret ? ' with `caret`' : '')
    return [[author, library, ...times, taken.undoneDistance, taken.redoneDistance]]
  })
  const times = ['Replay (ms)', 'Undo all (ms)', 'Redo all (ms)']
  const head = [
    'Author',
    'Library',
    ...times,
    'Wrong characters, undone',
    'Wrong characters, redone',
  ]
  return table('Two authors', head, rows, 2)
}

/** The text's length, and the most characters that are wrong once an author has undone everything. */
export function mistakesOf(results, variant) {
  const taken = AUTHORS.map((author) => results.get(idOf(author, variant)))
  if (!taken.every(Boolean)) return
  const wrong = Math.max(...taken.map(({ undoneDistance }) => undoneDistance))
  return { characters: taken[0].characters, wrong }
}

export function targets(results) {
  const travel = (taken) => (taken?.undoAll + taken?.redoAll) / 1000
  return AUTHORS.flatMap((author) => {
    const [ours, told, yjs] = Object.keys(VARIANTS).map((name) => results.get(idOf(author, name)))
    const name = `two-authors: author ${author},`
    return [
      ratioAtMost(5, `${name} undo and redo all / Yjs's`, travel(ours), travel(yjs), 'ms'),
      atMost(50, `${name} wrong characters when undone`, ours?.undoneDistance),
      ...(yjs
        ? [
            atMost(
              yjs.undoneDistance,
              `${name} the same with \`caret\`, against Yjs's`,
              told?.undoneDistance,
            ),
          ]
        : []),
      atMost(0, `${name} wrong characters when redone`, ours?.redoneDistance),
    ]
  })
}
