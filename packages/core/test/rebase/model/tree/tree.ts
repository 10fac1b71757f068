/**
 * A tree is an object of items by key, such as `card3`: a kind and a number. An item is
 * `{ parent, children, colour, note }`, where `note` may be undefined.
 */
export const ROOT = 'root'
export const FIELDS = ['colour', 'note']

export const kindOf = (key) => key.replace(/\d+$/, '')
export const childrenOf = (tree, key) => tree[key]?.children ?? []
export const keysOf = (...trees) => [...new Set(trees.flatMap(Object.keys))]

export function isWithin(tree, key, ancestor) {
  return key === ancestor || (key !== ROOT && isWithin(tree, tree[key].parent, ancestor))
}

export const sameFields = (one, other) => FIELDS.every((field) => one[field] === other[field])

export function sameItem(one, other) {
  if (!one || !other) return one === other
  const samePlaces = one.parent === other.parent && `${one.children}` === `${other.children}`
  return samePlaces && sameFields(one, other)
}

/** Whether the root leads to each item, and each agrees with its parent on where it stands. */
export function isWhole(tree) {
  const below = (key) => tree[key].children.flatMap((child) => [child, ...below(child)])
  const agrees = (key) => tree[key].children.every((child) => tree[child]?.parent === key)
  return Object.keys(tree).every(agrees) && below(ROOT).length + 1 === Object.keys(tree).length
}

/** Builds a tree from nested `{ key, colour, note, children }`. Throws if a key comes twice. */
export function fromOutline(outline) {
  const tree = {}
  function enter({ key, colour, note, children = [] }, parent) {
    if (tree[key]) throw new Error(`${key} is doubled`)
    tree[key] = { parent, colour, note, children: children.map((child) => child.key) }
    for (const child of children) enter(child, key)
  }
  enter({ key: ROOT, children: outline })
  return tree
}

/** As in `node1:red[node2:blue+todo]`. */
export function print(tree, key = ROOT) {
  const { colour, note, children } = tree[key]
  const inside = children.map((child) => print(tree, child)).join(' ')
  if (key === ROOT) return inside
  return key + (colour ? `:${colour}` : '') + (note ? `+${note}` : '') + (inside && `[${inside}]`)
}
