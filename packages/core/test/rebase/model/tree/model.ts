import { editTree, treeEdits } from './edits'
import { brokenPromises, isUndisputed, leftAlone } from './promises'
import { brokenByRollback } from './rollback'
import { fromOutline, print } from './tree'

const FIRST_ITEMS = [0, 0, 1, 1, 2].map((to) => ({ verb: 'add', item: 0, to, at: to }))

/** Items with an identity, a place and fields, written down in the given shape. */
export function treeModel(shape) {
  const edit = (tree, each, nextId) => editTree(shape, tree, each, nextId)
  const empty = fromOutline(shape.outline ?? [])
  return {
    edits: treeEdits,
    start: (nextId) => FIRST_ITEMS.reduce((tree, each) => edit(tree, each, nextId), empty),
    edit,
    options: shape.options,
    render: shape.render,
    read: shape.read,
    print,
    brokenPromises,
    leftAlone,
    isUndisputed,
    brokenByRollback,
  }
}
