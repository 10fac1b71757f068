import { apply } from './apply'
import { changeOf, type Change, type Edit, type Field, type Splice } from './change'
import { arrive, depart } from './departures'
import { diff } from './diff'
import { createNumbering, pairItems } from './items'
import { rebase } from './rebase'
import { conflict, siteAt, type Site } from './site'
import { ABSENT, get, idOf, isObject, isPlain, type List } from './values'

/** What is to happen at one index of their array. */
interface Slot {
  readonly insert: unknown[]
  remove: number
  change?: Change | undefined
}

/** Items of the base are named by their index there. */
interface Plan {
  readonly base: List
  readonly theirs: List
  readonly site: Site
  readonly numberOf: (item: unknown) => number
  readonly inBase: number[]
  readonly inTheirs: number[]
  /** Where each item stands in their array, if it kept its place. */
  readonly pairs: number[]
  /** Where each item stands in their array, even if they moved it. */
  readonly found: number[]
  readonly slots: Slot[]
}

/** Carries each edit to wherever its item, or its item's neighbour, now stands. */
export function rebaseArray(
  edits: readonly (Field | Splice<List>)[],
  base: List,
  theirs: List,
  site: Site,
): Change | undefined {
  const plan = createPlan(base, theirs, site)
  const leaving: number[] = []
  const splices: Splice<List>[] = []
  for (const edit of edits) {
    const splice = 'at' in edit ? edit : asReplacement(edit, plan)
    if (splice) splices.push(splice)
    else editItem(plan, (edit as Field).key as number, (edit as Field).change)
    for (let k = 0; splice && k < splice.remove; k++) leaving.push(splice.at + k)
  }
  let position = 0
  for (const { at, insert } of splices) {
    position = Math.max(position, besideNeighbour(plan.pairs, at))
    for (const item of insert) {
      const number = plan.numberOf(item)
      const moved = leaving.findIndex((i) => plan.inBase[i] === number)
      if (moved < 0) insertItem(plan, item, position)
      else moveItem(plan, leaving.splice(moved, 1)[0]!, item, position)
    }
  }
  for (const i of leaving) removeItem(plan, i)
  return changeOf(plan.slots.flatMap(editsAt))
}

function createPlan(base: List, theirs: List, site: Site): Plan {
  const numberOf = createNumbering()
  const inBase = base.map(numberOf)
  const inTheirs = theirs.map(numberOf)
  const pairs = pairItems(base, theirs, [inBase, inTheirs])
  const found = follow(pairs, inBase, inTheirs)
  return { base, theirs, site, numberOf, inBase, inTheirs, pairs, found, slots: [] }
}

function slotAt({ slots }: Plan, index: number): Slot {
  return (slots[index] ??= { insert: [], remove: 0 })
}

function siteOf({ site, found }: Plan, i: number): Site {
  return siteAt(site, found[i]! < 0 ? i : found[i]!)
}

function editItem(plan: Plan, i: number, change: Change | undefined): void {
  const index = plan.found[i]!
  const site = siteOf(plan, i)
  if (index < 0) conflict(site)
  else slotAt(plan, index).change = rebase(change, plan.base[i], plan.theirs[index], site)
}

/** An item that they have added meanwhile is not doubled. */
function insertItem(plan: Plan, item: unknown, position: number): void {
  const number = plan.numberOf(item)
  const index = plan.inBase.includes(number) ? -1 : plan.inTheirs.indexOf(number)
  if (index >= 0) return conflict(siteAt(plan.site, index))
  const arrived = arrive(item, item, siteAt(plan.site, position))
  if (arrived !== ABSENT) slotAt(plan, position).insert.push(arrived)
}

/** An item that moves takes their edits along. If they moved it too, it stays where they put it. */
function moveItem(plan: Plan, i: number, item: unknown, position: number): void {
  const index = plan.found[i]!
  const site = siteOf(plan, i)
  editItem(plan, i, diff(plan.base[i], item, site.mask))
  if (index < 0) return
  if (index !== plan.pairs[i]) return conflict(site)
  const slot = slotAt(plan, index)
  slot.remove = 1
  slotAt(plan, position).insert.push(apply(slot.change, plan.theirs[index]))
}

/** An item that they edited goes all the same, if its id shows that it is the same item. */
function removeItem(plan: Plan, i: number): void {
  const index = plan.found[i]!
  const site = siteOf(plan, i)
  const edited = index < 0 || diff(plan.base[i], plan.theirs[index], site.mask)
  if (edited) conflict(site)
  // Another plain value in its place means that it is gone.
  const gone = edited && !isObject(plan.base[i])
  depart(plan.base[i], plan.base[i], gone ? ABSENT : get(plan.theirs, index), site)
  if (index >= 0 && (!edited || idOf(plan.base[i]) !== undefined)) slotAt(plan, index).remove = 1
}

function editsAt({ insert, remove, change }: Slot, at: number): Edit[] {
  const edits: Edit[] = remove || insert.length ? [{ at, remove, insert }] : []
  return change && !remove ? [...edits, { key: at, change }] : edits
}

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
function asReplacement({ key, change }: Field, { base, site }: Plan): Splice<List> | undefined {
  const item = base[key as number]
  const holdsKey = (sibling: unknown) => isPlain(sibling) && Object.hasOwn(sibling, item as string)
  if (isObject(item) || !Object.values(site.parent ?? {}).some(holdsKey)) return
  return { at: key as number, remove: 1, insert: [apply(change, item)] }
}
