import { ABSENT, elementsOf, isSame, listLike, nextDifference } from '../../changes'
import type { List, Pairing } from '../../changes'
import { leadOf, type Node, type Spot } from '../survey/nodes'
import { reportConflictAt, type Context, type Mode, type Resolve } from './context'
import { arrange } from './order'

/** An array or a Set in the result. */
export function rebuildList(node: Node, mode: Mode, resolve: Resolve, context: Context): unknown {
  const { layout } = node
  const { value } = leadOf(node)
  if (!layout) return value
  // The order of items and ids is their place, which is no field of what holds them.
  const reorders = mode === 'merge' || (layout.kind !== 'elements' && !!node.present)
  const elements =
    layout.kind === 'cells'
      ? setCells(node, layout.keeps, resolve, context)
      : moveElements(node, layout, reorders, resolve, context)
  if (!elements) return value
  // Sharing the target's reference lets the next merge skip it.
  const { base, target } = node
  const isTarget = target && value === base?.value && matches(elements, elementsOf(target.value))
  return isTarget ? target.value : listLike(value, elements)
}

function matches(a: List, b: List): boolean {
  return a.length === b.length && nextDifference(a, b, 0, a.length) === a.length
}

/** Gives nothing if no cell changes. */
function setCells(
  node: Node,
  keeps: 'length' | 'distinct' | 'values',
  resolve: Resolve,
  context: Context,
): List | undefined {
  const list = leadOf(node).value as List
  const changes = new Map<number, unknown>()
  const conflictsBefore = context.conflicts.length
  for (const place of node.places ?? []) {
    const index = leadOf(place).key as number
    const cell = resolve(place)
    if (!isSame(cell, index < list.length ? list[index] : ABSENT)) changes.set(index, cell)
  }
  const refuse = (index: number) => {
    changes.delete(index)
    reportConflictAt(context, node, index)
  }
  if (keeps === 'distinct') refuseDoubles(list, changes, refuse)
  // Half a swap would lose one value and double the other.
  if (keeps === 'values' && context.conflicts.length > conflictsBefore) changes.clear()
  if (!changes.size) return

  const cells = elementsOf(list)
  const emptied: number[] = []
  for (const [index, cell] of changes) {
    if (index > cells.length) refuse(index)
    else cells[index] = cell
    if (cell === ABSENT) emptied.push(index)
  }
  if (!leadOf(node).mask.traits.cells) {
    // A piece has left its square, and the one that was there before cannot come back.
    for (const index of emptied) cells[index] = list.find((cell) => !cell) ?? null
    return cells
  }
  while (cells[cells.length - 1] === ABSENT) cells.pop()
  // Removing any other cell would shift those behind it.
  for (const index of emptied.filter((each) => each < cells.length)) {
    cells[index] = list[index]
    refuse(index)
  }
  return cells
}

/** Leaving a cell as it is can double another, so this goes round until no string repeats. */
function refuseDoubles(
  list: List,
  changes: ReadonlyMap<number, unknown>,
  refuse: (index: number) => void,
): void {
  for (let size; size !== changes.size;) {
    size = changes.size
    const staying = new Set(list.filter((_, index) => !changes.has(index)))
    for (const [index, cell] of changes) if (staying.has(cell)) refuse(index)
  }
}

/** Gives nothing if no element is edited, added, removed or moved. */
function moveElements(
  node: Node,
  { mine, theirs }: { mine: Pairing; theirs: Pairing },
  reorders: boolean,
  resolve: Resolve,
  context: Context,
): List | undefined {
  const { state, value } = leadOf(node)
  const elements = elementsOf(value)
  /** What comes in, by its index in the target. What goes out is left `ABSENT`. */
  const arriving = new Map<number, unknown>()
  const indexOf = (spot: Spot) => spot.key as number
  let [edited, removed] = [false, false]
  for (const place of node.places ?? []) {
    const [here, element] = [place[state], resolve(place)]
    if (here) {
      edited ||= !isSame(elements[indexOf(here)], element)
      removed ||= element === ABSENT
      elements[indexOf(here)] = element
    } else if (place.target && element !== ABSENT) arriving.set(indexOf(place.target), element)
  }
  for (let i = mine.stays.indexOf(0); reorders && i >= 0; i = mine.stays.indexOf(0, i + 1)) {
    const [to, from] = [mine.partners[i] as number, theirs.partners[i] as number]
    if (to < 0 || elements[from] === ABSENT) continue
    if (from < 0 || !(theirs.stays[i] || context.overwrite)) {
      reportConflictAt(context, node, from < 0 ? i : from)
      continue
    }
    arriving.set(to, elements[from])
    elements[from] = ABSENT
  }
  if (arriving.size) return arrange(elements, arriving, mine, theirs)
  if (removed) return elements.filter((element) => element !== ABSENT)
  return edited ? elements : undefined
}
