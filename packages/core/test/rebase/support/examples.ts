import { redo, undo, withHistory } from '../../../src'
import { createEditor, createStore, edit, replace } from '../../support/editor'

/** Their whole document arrives, unrecorded. */
export const push = (doc) => withHistory(replace(doc), { record: false })

/** An editor with one entry of yours, and their edit after it. */
export const afterBoth = (start, yours, theirs, options = {}) =>
  createEditor(start, options).replace(yours).dispatch(push(theirs))

export const undone = (...args) => afterBoth(...args).undo()

/** Nested items from a line such as `g[a=9 b] c`: `g` holds `a` and `b`, and `a.v` is 9. */
export function tree(line) {
  const open = [[]]
  for (const [token, id, v = 0] of line.matchAll(/(\w+)(?:=(\d+))?|[[\]]/g)) {
    if (token === '[') open.push(open.at(-1).at(-1).children)
    else if (token === ']') open.pop()
    else open.at(-1).push({ id, v: Number(v), children: [] })
  }
  return open[0]
}

/** The same items as records by id, with lists of ids. */
export function normalisedTree(line) {
  const byId = {}
  function enter({ children, ...fields }) {
    byId[fields.id] = { ...fields, children: children.map(enter) }
    return fields.id
  }
  return { rootIds: tree(line).map(enter), byId }
}

/** The notes `a` and `b` start alike, each with a history of its own. The verbs act on `a`. */
export function createNotes(note, options) {
  const scopes = { note: { each: 'doc', ...options } }
  const store = createStore({ doc: { a: note, b: note } }, { scopes })
  const onNote = (recipe) => edit((doc) => recipe(doc.a, doc))
  const send = (action) => {
    store.dispatch(action)
    return notes
  }
  const notes = {
    store,
    edit: (recipe) => send(onNote(recipe)),
    theirs: (recipe) => send(withHistory(onNote(recipe), { record: false })),
    undo: () => send(undo({ scope: 'note/a' })),
    redo: () => send(redo({ scope: 'note/a' })),
    note: (key = 'a') => store.getState().doc[key],
  }
  return notes
}
