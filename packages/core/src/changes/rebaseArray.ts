import { apply } from './apply'
import { changeOf, type Change, type Edit, type Field, type Splice } from './change'
import { diff } from './diff'
import { createNumbering, pairItems } from './items'
import { conflict, rebase, siteAt, type Site } from './rebase'
import { idOf, isObject, isPlain } from './values'

type List = readonly unknown[]

/** What is to happen at one index of their array. */
interface Slot {
  readonly insert: unknown[]
  remove: number
  change?: Change | undefined
}

/** Carries each edit to wherever its item, or its item's neighbour, now stands. */
export function rebaseArray(
  edits: readonly (Field | Splice<List>)[],
  base: List,
  theirs: List,
  site: Site,
): Change | undefined {
  const numberOf = createNumbering()
  const inBase = base.map(numberOf)
  const inTheirs = theirs.map(numberOf)
  const pairs = pairItems(base, theirs)
  const found = follow(pairs, inBase, inTheirs)
  const slots: Slot[] = []
  const slot = (index: number) => (slots[index] ??= { insert: [], remove: 0 })
  const siteOf = (i: number) => siteAt(site, found[i]! < 0 ? i : found[i]!)
  const carry = (i: number, change: Change | undefined) =>
    found[i]! < 0 ? conflict(siteOf(i)) : rebase(change, base[i], theirs[found[i]!], siteOf(i))

  const leaving: number[] = []
  const arriving: [item: unknown, at: number][] = []
  for (const edit of edits) {
    if ('at' in edit) {
      for (let k = 0; k < edit.remove; k++) leaving.push(edit.at + k)
      for (const item of edit.insert) arriving.push([item, edit.at])
      continue
    }
    const i = edit.key as number
    if (isKeyOfSibling(base[i], site)) {
      leaving.push(i)
      arriving.push([apply(edit.change, base[i]), i])
    } else {
      const change = carry(i, edit.change)
      if (change) slot(found[i]!).change = change
    }
  }

  let position = 0
  for (const [item, at] of arriving) {
    position = Math.max(position, besideNeighbour(pairs, at))
    const number = numberOf(item)
    const moved = leaving.findIndex((i) => inBase[i] === number)
    if (moved < 0) {
      const theyAddedIt = inTheirs.includes(number) && !inBase.includes(number)
      if (theyAddedIt) conflict(siteAt(site, inTheirs.indexOf(number)))
      else slot(position).insert.push(item)
      continue
    }
    // The item takes their edits along, unless they moved it too.
    const i = leaving.splice(moved, 1)[0]!
    const index = found[i]!
    const change = carry(i, diff(base[i], item, siteOf(i).mask))
    if (index < 0) continue
    if (index === pairs[i]) {
      slot(index).remove = 1
      slot(position).insert.push(apply(change, theirs[index]))
    } else {
      conflict(siteOf(i))
      slot(index).change = change
    }
  }

  for (const i of leaving) {
    const index = found[i]!
    const edited = index < 0 || diff(base[i], theirs[index], siteOf(i).mask)
    if (edited) conflict(siteOf(i))
    if (index >= 0 && (!edited || idOf(base[i]) !== undefined)) slot(index).remove = 1
  }
  return changeOf(slots.flatMap(editsAt))
}

function editsAt({ insert, remove, change }: Slot, at: number): Edit[] {
  const edits: Edit[] = remove || insert.length ? [{ at, remove, insert }] : []
  return change && !remove ? [...edits, { key: at, change }] : edits
}

/** For each item of the base, its index in their array, even if they moved it; else -1. */
function follow(pairs: number[], inBase: number[], inTheirs: number[]): number[] {
  const stayed = (j: number, i: number) => inBase[i] === inTheirs[j]
  const free = [...inTheirs]
  for (const j of pairs.filter(stayed)) free[j] = -1
  return pairs.map((j, i) => {
    const moved = stayed(j, i) ? -1 : free.indexOf(inBase[i]!)
    if (moved < 0) return j
    free[moved] = -1
    return moved
  })
}

/** The place in their array next to the nearest neighbour of `at` that kept its own. */
function besideNeighbour(pairs: number[], at: number): number {
  for (let distance = 0; distance <= pairs.length; distance++) {
    if (pairs[at - 1 - distance]! >= 0) return pairs[at - 1 - distance]! + 1
    if (pairs[at + distance]! >= 0) return pairs[at + distance]!
  }
  return 0
}

/** In a list of keys, such as an entity adapter's `ids`, a new value is another item, not an edit. */
function isKeyOfSibling(item: unknown, { parent = {} }: Site): boolean {
  const holdsKey = (sibling: unknown) => isPlain(sibling) && Object.hasOwn(sibling, item as string)
  return !isObject(item) && Object.values(parent).some(holdsKey)
}
