import { apply } from './apply'
import { changeOf, type Change, type Edit, type Field, type Splice } from './change'
import { diff } from './diff'
import { identifier, pairItems, type Identify } from './items'
import { conflict, rebase, siteAt, type Site } from './rebase'
import { ABSENT, get, idOf, isObject, isPlain } from './values'

type List = readonly unknown[]

/** What is to happen at one index of their array. */
interface Slot {
  readonly insert: unknown[]
  remove?: 1
  change?: Change | undefined
}

/** Carries each edit to wherever its item, or its item's neighbour, now stands. */
export function rebaseArray(
  edits: readonly (Field | Splice<List>)[],
  base: List,
  theirs: List,
  site: Site,
): Change | undefined {
  const identify = identifier(base, theirs)
  const pairs = pairItems(base, theirs, identify)
  const found = follow(pairs, base, theirs, identify)
  const slots: Slot[] = []
  const slot = (index: number) => (slots[index] ??= { insert: [] })
  const siteOf = (i: number) => siteAt(site, found[i]! < 0 ? i : found[i]!)
  const carry = (i: number, change: Change | undefined) =>
    found[i]! < 0 ? conflict(siteOf(i)) : rebase(change, base[i], theirs[found[i]!], siteOf(i))

  const splices: Splice<List>[] = []
  for (const edit of edits) {
    if ('at' in edit) {
      splices.push(edit)
      continue
    }
    const i = edit.key as number
    if (isKeyOfSibling(base[i], site)) {
      splices.push({ at: i, remove: 1, insert: [apply(edit.change, base[i])] })
    } else {
      const change = carry(i, edit.change)
      if (change) slot(found[i]!).change = change
    }
  }

  const leaving = splices.flatMap(({ at, remove }) =>
    Array.from({ length: remove }, (_, k) => at + k),
  )
  const unclaimed = groupBy(leaving, (i) => identify(base[i]))
  const inBase = new Set(base.map(identify))
  const inTheirs = new Set(theirs.map(identify))
  let position = 0
  for (const { at, insert } of splices) {
    position = Math.max(position, besideNeighbour(pairs, at))
    for (const item of insert) {
      const identity = identify(item)
      const i = unclaimed.get(identity)?.shift()
      if (i === undefined) {
        const theyAddedIt = inTheirs.has(identity) && !inBase.has(identity)
        if (theyAddedIt) conflict(siteAt(site, theirs.map(identify).indexOf(identity)))
        else slot(position).insert.push(item)
        continue
      }
      // The item moves, and takes their edits along, unless they moved it too.
      const change = carry(i, diff(base[i], item, siteOf(i).mask))
      const index = found[i]!
      if (index < 0) continue
      if (index === pairs[i]) {
        slot(index).remove = 1
        slot(position).insert.push(apply(change, theirs[index]))
      } else {
        conflict(siteOf(i))
        slot(index).change = change
      }
    }
  }
  for (const i of [...unclaimed.values()].flat()) {
    const index = found[i]!
    const edited = index < 0 || diff(base[i], theirs[index], siteOf(i).mask)
    if (edited) conflict(siteOf(i))
    if (index >= 0 && (!edited || idOf(base[i]) !== undefined)) slot(index).remove = 1
  }
  return changeOf(slots.flatMap(editsAt))
}

function editsAt({ insert, remove, change }: Slot, at: number): Edit[] {
  const edits: Edit[] = remove || insert.length ? [{ at, remove: remove ?? 0, insert }] : []
  return change ? [...edits, { key: at, change }] : edits
}

/** For each item of the base, its index in their array, even if they moved it; else -1. */
function follow(pairs: number[], base: List, theirs: List, identify: Identify): number[] {
  const same = pairs.map((j, i) =>
    j >= 0 && Object.is(identify(base[i]), identify(theirs[j])) ? j : -1,
  )
  const taken = new Set(same)
  const loose = groupBy(
    [...theirs.keys()].filter((j) => !taken.has(j)),
    (j) => identify(theirs[j]),
  )
  const found = same.map((j, i) => (j < 0 ? (loose.get(identify(base[i]))?.shift() ?? -1) : j))
  const claimed = new Set(found)
  return found.map((j, i) => (j < 0 && !claimed.has(pairs[i]!) ? pairs[i]! : j))
}

function groupBy(indexes: number[], identify: (index: number) => unknown): Map<unknown, number[]> {
  const groups = new Map<unknown, number[]>()
  for (const index of indexes) {
    const identity = identify(index)
    if (!groups.get(identity)?.push(index)) groups.set(identity, [index])
  }
  return groups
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
  const isKeyOf = (sibling: unknown) => isPlain(sibling) && get(sibling, item as string) !== ABSENT
  return !isObject(item) && Object.values(parent).some(isKeyOf)
}
