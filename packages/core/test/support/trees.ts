import * as history from '../../src'
import { createEditor } from './editor'

const { checkpoint, selectBranches, selectCheckpoints, withHistory } = history

export const treeOptions = (branchOptions = undefined) => ({
  plugins: [history.checkpoints(), history.branches(branchOptions)],
  commands: [history.command('doc/edited', { meta: ({ payload }) => payload })],
})

export const createBlankTree = (options = {}) =>
  createEditor({ items: [] }, { ...treeOptions(), ...options })

/**
 * Start ─ a ─ e. From a forks b ─ c, and from that b forks d. It was saved at c, and has checkpoints
 * at a and d. A colleague has added x since. `fixtures/history-v2-tree.json` holds it too.
 */
export function createTree() {
  const editor = createBlankTree()
  const add = (item) => {
    const recipe = (doc) => doc.items.push(item)
    const action = { type: 'doc/edited', recipe, payload: { blob: `blob:${item}` } }
    return editor.dispatch(withHistory(action, { label: item, time: 1000 }))
  }
  add('a').dispatch(checkpoint('first'))
  add('b')
  add('d').dispatch(checkpoint('aside')).undo()
  add('c').save().jump(1)
  return add('e').theirs((doc) => doc.items.unshift('x'))
}

export const branchesOf = ({ store }) => selectBranches(store.getState())
export const checkpointsOf = ({ store }) => selectCheckpoints(store.getState())

/** Goes to the branch that starts with this label. */
export function enter(editor, label) {
  const { id } = branchesOf(editor).find(({ entries }) => entries[0].label === label)
  return editor.dispatch(history.switchBranch(id))
}

/** All that the selectors say, but for ids, which an import gives anew. */
export function outline(editor) {
  const branches = branchesOf(editor)
  const withoutIds = (entries) => entries.map((entry) => ({ ...entry, id: 0 }))
  return {
    status: editor.status(),
    entries: withoutIds(editor.entries()),
    checkpoints: checkpointsOf(editor),
    branches: branches.map(({ parent, position, entries }) => ({
      parent: branches.findIndex(({ id }) => id === parent),
      position,
      entries: withoutIds(entries),
    })),
  }
}
