// A list whose elements are known by their index.
import { ABSENT, elementsOf, isSame, type List } from '../../changes'
import { leadOf, spotsOf, type Node } from '../survey/nodes'
import { reportConflict, type Context, type Resolve } from './context'

/** The new cells, by their index. */
type Changes = ReadonlyMap<number, unknown>
type Refuse = (index: number) => void

/** Gives nothing if no cell changes. */
export function setCells(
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
    reportConflict(context, node, 'blocked', index)
  }
  if (keeps === 'distinct') refuseDoubles(list, changes, refuse)
  // Half a swap would lose one value and double the other.
  if (keeps === 'values' && context.conflicts.length > conflictsBefore) changes.clear()
  const isDeclared = leadOf(node).mask.traits.cells
  if (isDeclared) refuseHalfResize(list, changes, node, refuse)
  if (!changes.size) return

  const cells = elementsOf(list)
  // A piece has left its square, and the one that was there before cannot come back.
  const blank = () => list.find((cell) => !cell) ?? null
  for (const [index, cell] of changes) {
    cells[index] = cell === ABSENT && !isDeclared ? blank() : cell
  }
  while (cells[cells.length - 1] === ABSENT) cells.pop()
  return cells
}

/** Cells come and go at the end only, and only if that gives back the old length. */
function refuseHalfResize(list: List, changes: Changes, { target }: Node, refuse: Refuse): void {
  const resizing = [...changes.keys()].filter((i) => i >= list.length || changes.get(i) === ABSENT)
  const oldLength = (target?.value as List | undefined)?.length ?? 0
  const [start, end] = [Math.min(list.length, oldLength), Math.max(list.length, oldLength)]
  if (resizing.length !== end - start || resizing.some((i) => i < start)) resizing.forEach(refuse)
}

/** Leaving a cell as it is can double another, so this goes round until no string repeats. */
function refuseDoubles(list: List, changes: Changes, refuse: Refuse): void {
  for (let size; size !== changes.size;) {
    size = changes.size
    const staying = new Set(list.filter((_, index) => !changes.has(index)))
    for (const [index, cell] of changes) if (staying.has(cell)) refuse(index)
  }
}

/** Whether rows would leave a grid ragged, or leave only a part of one that the entry made. */
export function spoilsGrid(node: Node, rows: List): boolean {
  const { base, target, present } = node
  if (!base || !target || !present || base.value === present.value) return false
  if (base.mask.traits.cells && rows.length && !elementsOf(target.value).length) return true
  const wereRectangles = () => spotsOf(node).every(({ value }) => isRectangle(elementsOf(value)))
  return Array.isArray(rows[0]) && !isRectangle(rows) && wereRectangles()
}

function isRectangle(rows: List): boolean {
  return rows.every((row) => Array.isArray(row) && row.length === (rows[0] as List).length)
}
