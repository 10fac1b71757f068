import fc from 'fast-check'
import { redo, revert, undo, withHistory } from '../../../../src'
import { createStore } from '../app'
import { choice, pick } from '../scenarios'
import { charactersOf, lengthOf, takeBack, textOf } from './page'
import { anyKeys, wholeUnits } from './typists'

export const textModels = [
  ['words that start alike', { typist: () => wholeUnits((word) => `${word} `) }],
  ['the lines of a bullet list', { typist: () => wholeUnits((word) => `- ${word}\n`) }],
  ['any keys, with a caret', { typist: anyKeys, tellsCaret: true }],
]

const step = fc.record({
  kind: fc.constantFrom(...Array(5).fill(['mine', 'theirs']).flat(), 'undo', 'redo', 'revert'),
  verb: fc.constantFrom('type', 'type', 'type', 'paste', 'delete'),
  place: choice,
  word: choice,
  keys: fc.integer({ min: 1, max: 4 }),
})

export const textSessions = fc.array(step, { maxLength: 30, size: 'max' })

/** Takes a store through a session and then undoes all, and expects the model's text at every step. */
export function playText({ typist, tellsCaret }, steps, log = undefined) {
  const { dispatch, state } = createStore(
    '',
    { text: ['doc'], limit: Infinity, onConflict: 'stop' },
    log,
  )
  const nextEdit = typist()
  const writers = { mine: {}, theirs: {} }
  const [past, future, reverted] = [[], [], new Set()]
  let page = []

  function type(who, choices) {
    const writer = writers[who]
    const edit = nextEdit(page, writer, choices)
    if (!edit) return
    const [before, typed] = [page, charactersOf(edit.insert)]
    page = page.toSpliced(edit.at, edit.remove, ...typed)
    writer.unit?.push(...typed)
    const caret = tellsCaret ? lengthOf(page.slice(0, edit.at + typed.length)) : undefined
    if (!edit.isGoingOn) writer.run = `${past.length} ${textOf(page)}`
    const overrides = { record: who === 'mine', caret, merge: !tellsCaret && writer.run }
    const { entry } = dispatch(withHistory({ type: 'set', doc: textOf(page) }, overrides))
    if (who === 'theirs' || !entry) return
    // A word is one entry, which leads back to the page as it is now, without that word.
    const joined = past.at(-1)?.id === entry.id && past.pop()
    past.push({ id: entry.id, before: joined ? takeBack(joined, before) : before, after: page })
    future.length = 0
  }

  /** Gives the entry that leads back from there, unless nothing was left to do. */
  function cross(action, entry) {
    const before = page
    page = takeBack(entry, page)
    // A revert is an edit like any other, so what it brings back is newly typed.
    if (revert.match(action)) {
      page = page.map((each) => (before.includes(each) ? each : { ...each }))
    }
    const done = dispatch(action).entry
    return done && { id: done.id, before, after: page }
  }

  const verbs = {
    undo: () => past.length > 0 && future.push(...[cross(undo(), past.pop())].filter(Boolean)),
    redo: () => future.length > 0 && past.push(...[cross(redo(), future.pop())].filter(Boolean)),
    revert({ place }) {
      const target = pick(
        past.filter(({ id }) => !reverted.has(id)),
        place,
      )
      const made = target && reverted.add(target.id) && cross(revert(target.id), target)
      if (!made) return
      past.push(made)
      future.length = 0
    },
  }

  const seen = new Map()
  /** Two pages that read the same and have other authors are a stated limit, so the session ends there. */
  function isToldApart() {
    const twin = seen.get(textOf(page)) ?? page
    seen.set(textOf(page), page)
    return twin.every((character, i) => character === page[i])
  }

  const story = []
  const strokes = steps.flatMap((each) =>
    Array(each.kind in verbs || tellsCaret ? 1 : each.keys).fill(each),
  )
  for (let i = 0; i < strokes.length || past.length > 0; i++) {
    let stroke = strokes[i] ?? { kind: 'undo' }
    // Half a word that an undo had glued to another would leave no edges to go by.
    const unfinished = Object.keys(writers).find((who) => writers[who].keys?.length > 0)
    if (stroke.kind in verbs && unfinished) strokes.splice(i, 0, (stroke = { kind: unfinished }))
    if (stroke.kind in verbs) verbs[stroke.kind](stroke)
    else type(stroke.kind, stroke)
    story.push(`${stroke.kind} ${JSON.stringify(textOf(page))}`)
    if (state() !== textOf(page)) {
      throw new Error(`${story.join(', ')}, not ${JSON.stringify(state())}`)
    }
    if (!isToldApart()) return false
  }
  return true
}
