// Reads a list: as items, as a set with an order, as a row of cells, or as a plain sequence.
import { isId, isObject, maskAt, nextDifference, pairElements, shapeOf } from '../../../changes'
import type { Identify, List, Mask } from '../../../changes'
import { leadOf, type Layout, type Node, type States } from '../nodes'
import type { Tables } from '../tables'
import { CELLS, pairByIndex, rowLayout } from './row'
import { pairRows } from './rows'

/** The elements of a list in each state. */
export interface Lists extends States<List> {
  /** The indexes at which they differ, if all three are there and have one length. */
  readonly changed: readonly number[] | undefined
}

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

  if (isArray && all.every((list) => list.every((each) => isRow(each, node)))) {
    return gridLayout(lists, mask)
  }
  if (isArray && mask.traits.cells) {
    return hasShifted(base, target) || hasShifted(base, present) ? followed('elements') : CELLS
  }
  if (all.some((list) => list.some((element) => identify(element) !== undefined))) {
    // Blanks between the items, as on a chessboard, make the index their place.
    const byIndex = keepsLength && (idsStandStill(lists, identify) || all.some(hasBlanks))
    return byIndex ? CELLS : followed('items')
  }
  if (!isArray) return followed('members')
  if (!maskAt(mask, '*').text && all.every(isDistinct)) {
    const areStrings = all.every((list) => list.every((element) => typeof element === 'string'))
    if (areStrings && (!keepsLength || setKeepsLength(lists))) return followed('members')
    if (mayHoldIds(node, lists, tables)) return followed('members')
    if (areStrings) return { kind: 'cells', keeps: 'distinct' }
  }
  return keepsLength ? rowLayout(lists, mask) : followed('elements')
}

/** In a declared grid, an object in the outermost list is a row too. */
function isRow(element: unknown, list: Node): boolean {
  if (!isObject(element)) return false
  const { mask, parent } = leadOf(list)
  const shape = shapeOf(element)
  if (shape === 'array' || shape === 'typed') return true
  return shape === 'object' && !!mask.traits.cells && !parent?.mask.traits.cells
}

function gridLayout({ base, target, present, changed }: Lists, mask: Mask): Layout {
  // With ignored fields it matters even to one person whether the rows moved.
  if (changed && (base === target || (base === present && !mask.hides))) return CELLS
  const [mine, theirs] = [pairRows(base, target, mask), pairRows(base, present, mask)]
  if (changed && !mine && !theirs) return CELLS
  const inPlace = pairByIndex(base.length)
  return { kind: 'elements', mine: mine ?? inPlace, theirs: theirs ?? inPlace }
}

/** Whether cells came or went before the end of a row, as when a column is inserted. */
function hasShifted(from: List, to: List): boolean {
  if (from.length === to.length) return false
  const head = nextDifference(from, to, 0, Math.min(from.length, to.length))
  const [old, now] = [from.slice(head), to.slice(head)]
  const agreeing = (by: number) => old.filter((cell, index) => cell === now[index + by]).length
  return agreeing(now.length - old.length) > agreeing(0)
}

/** This only says how a list is lined up. Whether a member is some record's id takes `evidence.ts`. */
function mayHoldIds(list: Node, lists: Lists, tables: Tables): boolean {
  const { base, target, present, changed } = lists
  const areIntegers = [base, target, present].every((each) => each.every(Number.isInteger))
  if ((areIntegers && !changed) || tables.isNamedForIds(list)) return true
  return (!areIntegers || tables.lengthsVary(leadOf(list))) && tables.namedBy(list).length > 0
}

function idsStandStill(lists: Lists, identify: Identify): boolean {
  const { base, target, present, changed = [] } = lists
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
function setKeepsLength({ base, target, present }: States<List>): boolean {
  const [inBase, inTarget, inPresent] = [new Set(base), new Set(target), new Set(present)]
  const going = base.filter((member) => !inTarget.has(member) && inPresent.has(member))
  const coming = target.filter((member) => !inBase.has(member) && !inPresent.has(member))
  return going.length === coming.length
}
