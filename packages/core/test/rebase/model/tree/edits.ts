import fc from 'fast-check'
import { choice, pick } from '../scenarios'
import { isWithin, kindOf, ROOT } from './tree'

// Few values, so that both sides often pick the same one, or set an earlier one again.
const COLOURS = ['red', 'green', 'blue']
const NOTES = [undefined, 'todo', 'done']

/** The verbs of an editor, which change `tree` in place. `holds` says which kind goes in which. */
function editorOf(tree, { holds, fixed = [] }, nextId) {
  const siblingsOf = (key) => tree[tree[key].parent].children
  const indexOf = (key) => siblingsOf(key).indexOf(key)
  const canHold = (holder, kind) => holds[kindOf(holder)] === kind
  const holders = Object.keys(tree).filter((key) => holds[kindOf(key)])
  const items = Object.keys(tree).filter((key) => key !== ROOT && !fixed.includes(key))
  const homesFor = (key, outside) =>
    holders.filter((holder) => canHold(holder, kindOf(key)) && !isWithin(tree, holder, outside))

  function put(key, parent, at) {
    if (tree[key].parent) siblingsOf(key).splice(indexOf(key), 1)
    tree[key].parent = parent
    siblingsOf(key).splice(at % (siblingsOf(key).length + 1), 0, key)
  }

  function create(parent, at) {
    const kind = holds[kindOf(parent)]
    const key = kind + nextId(kind)
    tree[key] = { colour: pick(COLOURS, at), children: [] }
    put(key, parent, at)
    return key
  }

  function remove(key) {
    for (const child of [...tree[key].children]) remove(child)
    siblingsOf(key).splice(indexOf(key), 1)
    delete tree[key]
  }

  const verbs = {
    add: (_, { to, at }) => create(pick(holders, to), at),
    colour: (key, { to }) => (tree[key].colour = pick(COLOURS, to)),
    note: (key, { to }) => (tree[key].note = pick(NOTES, to)),
    reorder: (key, { at }) => put(key, tree[key].parent, at),
    reverse: (key) => siblingsOf(key).reverse(),
    move: (key, { to, at }) => put(key, pick(homesFor(key, key), to), at),
    delete: remove,

    /** A new group takes the item's place, or a new column stands beside the card's own. */
    group(key, { at }) {
      const fits = (holder) => holds[holds[kindOf(holder)]] === kindOf(key)
      const beside = [key, tree[key].parent].find((it) => it !== ROOT && fits(tree[it].parent))
      if (!beside) return
      const members = siblingsOf(key).slice(indexOf(key), indexOf(key) + 1 + (at % 2))
      const group = create(tree[beside].parent, indexOf(beside))
      members.forEach((member, index) => put(member, group, index))
    },

    /** A new group takes in the item and all its siblings. */
    wrap(key) {
      const members = [...siblingsOf(key)]
      if (!canHold(key, kindOf(key))) return
      const group = create(tree[key].parent, 0)
      members.forEach((member, index) => put(member, group, index))
    },

    /** Its children take its place, or the cards of a column go to another. */
    ungroup(key, { to, at }) {
      const { parent, children } = tree[key]
      for (const child of [...children]) {
        const other = pick(homesFor(child, key), to)
        if (canHold(parent, kindOf(child))) put(child, parent, indexOf(key))
        else if (other) put(child, other, at)
      }
      remove(key)
    },
  }
  return { verbs, items }
}

const VERBS = 'add add colour colour note reorder reverse move move move delete group wrap ungroup'

export const treeEdits = fc.record({
  verb: fc.constantFrom(...VERBS.split(' ')),
  item: choice,
  to: choice,
  at: choice,
})

export function editTree(shape, original, edit, nextId) {
  const tree = {}
  for (const [key, item] of Object.entries(original)) {
    tree[key] = { ...item, children: [...item.children] }
  }
  const { verbs, items } = editorOf(tree, shape, nextId)
  verbs[items.length > 0 ? edit.verb : 'add'](pick(items, edit.item), edit)
  return tree
}
