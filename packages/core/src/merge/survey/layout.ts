// Reads a list: as items, as a set with an order, as a row of cells, or as a plain sequence.
import { createNumbering, isId, isSame, maskAt, pairElements, pairInPlace } from '../../changes'
import { unpaired, type Identify, type List, type Mask, type Pairing } from '../../changes'
import { leadOf, type Layout, type Node, type States } from './nodes'
import type { Tables } from './tables'

/** The elements of a list in each state. */
export interface Lists extends States<List> {
  /** The indexes at which they differ, if all three are there and have one length. */
  readonly changed: readonly number[] | undefined
}

const CELLS: Layout = { kind: 'cells', distinct: false }

export function layoutOf(node: Node, lists: Lists, identify: Identify, tables: Tables): Layout {
  const { mask, value } = leadOf(node)
  const { base, target, present } = lists
  const all = [base, target, present]
  const isArray = Array.isArray(value)
  const keepsLength = isArray && !!lists.changed
  const followed = (kind: 'items' | 'members' | 'elements'): Layout => {
    const options = { edits: isArray && kind !== 'members', identify }
    const pairWith = (list: List) => pairElements(base, list, mask, options)
    return { kind, mine: pairWith(target), theirs: pairWith(present) }
  }

  if (isArray && mask.traits.cells) return CELLS
  if (all.some((list) => list.some((element) => identify(element) !== undefined))) {
    // Blanks between the items, as on a chessboard, make the index their place.
    const byIndex = keepsLength && (idsStandStill(lists, identify) || all.some(hasBlanks))
    return byIndex ? CELLS : followed('items')
  }
  if (!isArray) return followed('members')
  if (!maskAt(mask, '*').text && all.every(isDistinct)) {
    const areStrings = all.every((list) => list.every((element) => typeof element === 'string'))
    if (areStrings && (!keepsLength || setKeepsLength(lists))) return followed('members')
    if (tables.holdsIds(node)) return followed('members')
    if (areStrings) return { kind: 'cells', distinct: true }
  }
  return keepsLength ? rowLayout(lists, mask) : followed('elements')
}

function idsStandStill(
  { base, target, present, changed = [] }: Lists,
  identify: Identify,
): boolean {
  return changed.every((i) => {
    const id = identify(base[i])
    return id !== undefined && id === identify(target[i]) && id === identify(present[i])
  })
}

function hasBlanks(list: List): boolean {
  return list.some((element) => !element)
}

function isDistinct(list: List): boolean {
  const seen = new Set()
  return list.every((element) => isId(element) && !seen.has(element) && seen.add(element))
}

/** Whether as many members would come back as would go. If not, the list is read as cells. */
function setKeepsLength(lists: States<List>): boolean {
  const [base, target, present] = [
    new Set(lists.base),
    new Set(lists.target),
    new Set(lists.present),
  ]
  const going = lists.base.filter((member) => !target.has(member) && present.has(member))
  const coming = lists.target.filter((member) => !base.has(member) && !present.has(member))
  return going.length === coming.length
}

/** A row of cells, unless a side only reordered it and the values tell which element went where. */
function rowLayout({ base, target, present }: States<List>, mask: Mask): Layout {
  // With ignored fields it matters even to one person whether the elements moved.
  if (base === target || (base === present && !mask.hides)) return CELLS
  const numberOf = createNumbering(maskAt(mask, '*'), () => undefined)
  const iReordered = isReordering(base, target, numberOf)
  const theyReordered = isReordering(base, present, numberOf)
  if (!iReordered && !theyReordered) return CELLS

  const numbers = base.map(numberOf)
  const unique = uniqueIn(numbers)
  if (unique.size === base.length) {
    const pairWith = (list: List, reordered: boolean) =>
      reordered ? pairElements(base, list, mask, { edits: false }) : pairByIndex(base.length)
    const [mine, theirs] = [pairWith(target, iReordered), pairWith(present, theyReordered)]
    return { kind: 'elements', mine, theirs }
  }
  if (!theyReordered) return CELLS
  const theirs = followUnique(numbers, present.map(numberOf), unique)
  return { kind: 'elements', mine: pairByIndex(base.length), theirs }
}

function isReordering(from: List, to: List, numberOf: (element: unknown) => number): boolean {
  const surplus = new Map<number, number>()
  const count = (number: number, by: number) => surplus.set(number, (surplus.get(number) ?? 0) + by)
  for (let i = 0; i < from.length; i++) {
    if (isSame(from[i], to[i])) continue
    const [old, now] = [numberOf(from[i]), numberOf(to[i])]
    if (old === now) continue
    count(old, 1)
    count(now, -1)
  }
  return surplus.size > 0 && [...surplus.values()].every((left) => left === 0)
}

function uniqueIn(numbers: readonly number[]): Set<number> {
  const [seen, unique] = [new Set<number>(), new Set(numbers)]
  for (const number of numbers) {
    if (seen.has(number)) unique.delete(number)
    seen.add(number)
  }
  return unique
}

function pairByIndex(length: number): Pairing {
  const pairing = unpaired(length)
  for (let i = 0; i < length; i++) pairInPlace(pairing, i, i)
  return pairing
}

/** A value that the list holds once is followed. One that repeats could be any, so its cell stays. */
function followUnique(from: number[], to: number[], unique: ReadonlySet<number>): Pairing {
  const pairing = unpaired(from.length)
  const indexes = new Map(to.map((number, index) => [number, index]))
  from.forEach((number, i) => {
    if (unique.has(number)) pairInPlace(pairing, i, indexes.get(number) as number)
    else if (!unique.has(to[i] as number)) pairInPlace(pairing, i, i)
  })
  return pairing
}
