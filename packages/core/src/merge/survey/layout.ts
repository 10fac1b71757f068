// Reads a list: as items, as a set with an order, as a row of cells, or as a plain sequence.
import { isId, maskAt, pairElements, type Identify, type List } from '../../changes'
import { leadOf, type Layout, type Node, type States } from './nodes'
import { CELLS, rowLayout } from './row'
import type { Tables } from './tables'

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
    if (areStrings) return { kind: 'cells', keeps: 'distinct' }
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
