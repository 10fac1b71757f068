import { useVirtualizer } from '@tanstack/react-virtual'
import { memo, useEffect, useId, useRef, type KeyboardEvent, type MouseEvent } from 'react'
import { useDocumentDispatch } from '../../documents/useDocument'
import { DrawingArt } from '../art/DrawingArt'
import { editFor, nudgeFor } from '../editing/keys'
import { boxAround } from '../model/geometry'
import { hasShapes, isGroup, shapesIn } from '../model/groups'
import { nameOf, typeNameOf } from '../model/names'
import { inkBoundsOf } from '../model/outline'
import type { Item } from '../model/shapes'
import { frameAround } from '../model/transform'
import { useListSelection } from './useListSelection'

const ROW_HEIGHT = 44
const ROWS_PER_PAGE = 10
const INDENT = 20

/** The front item first, and a group's members below it. */
function rowsOf(items: Item[], depth = 0): { item: Item; depth: number }[] {
  return items
    .filter(hasShapes)
    .reverse()
    .flatMap((item) => [{ item, depth }, ...(isGroup(item) ? rowsOf(item.shapes, depth + 1) : [])])
}

const ShapeSummary = memo(function ShapeSummary({ item }: { item: Item }) {
  const shapes = shapesIn([item])
  const bounds = boxAround(shapes.map(inkBoundsOf))
  const frame = frameAround(shapes)
  const [x, y, width, height] = [frame.x, frame.y, frame.width, frame.height].map(Math.round)
  const name = nameOf(item)
  const type = typeNameOf(item)
  return (
    <>
      <svg viewBox={`${bounds.x} ${bounds.y} ${bounds.width} ${bounds.height}`} aria-hidden>
        <DrawingArt shapes={shapes} />
      </svg>
      <span className="drawing-list-name">{name === type ? name : `${type}: ${name}`}</span>
      <span className="drawing-list-place muted">{`${width} × ${height} at ${x}, ${y}`}</span>
    </>
  )
})

function rowAfter(key: string, row: number): number | undefined {
  const steps: Record<string, number> = {
    ArrowUp: -1,
    ArrowDown: 1,
    PageUp: -ROWS_PER_PAGE,
    PageDown: ROWS_PER_PAGE,
    Home: -Infinity,
    End: Infinity,
  }
  return key in steps ? row + steps[key]! : undefined
}

/** A list box of shapes and groups. Only the rows in sight are rendered. */
export function ShapeList({ items, helpId }: { items: Item[]; helpId: string }) {
  const rows = rowsOf(items)
  const dispatch = useDocumentDispatch()
  const { ids, active, pick } = useListSelection(rows.map(({ item }) => item))
  const scroller = useRef<HTMLDivElement>(null)
  const listId = useId()
  // eslint-disable-next-line react-hooks/incompatible-library -- React Compiler is not in use.
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 4,
  })
  useEffect(() => void (active >= 0 && virtualizer.scrollToIndex(active)), [virtualizer, active])
  const inSight = virtualizer.getVirtualItems()
  const chosen = new Set(ids)

  function onKeyDown(event: KeyboardEvent) {
    const edit =
      (event.altKey && nudgeFor(event.nativeEvent, ids)) || editFor(event.nativeEvent, ids)
    const row = rowAfter(event.key, active)
    const onlyFocus = event.ctrlKey || event.metaKey
    if (edit) dispatch(edit)
    else if (event.key === ' ') pick(active, 'toggle')
    else if (row !== undefined) pick(row, event.shiftKey ? 'range' : onlyFocus ? 'focus' : 'alone')
    else return
    event.preventDefault()
  }

  const onClick = (row: number, { shiftKey, ctrlKey, metaKey }: MouseEvent) =>
    pick(row, shiftKey ? 'range' : ctrlKey || metaKey ? 'toggle' : 'alone')

  return (
    <div
      ref={scroller}
      className="drawing-list"
      role="listbox"
      aria-label="Shapes"
      aria-describedby={helpId}
      aria-multiselectable
      aria-activedescendant={
        inSight.some(({ index }) => index === active) ? `${listId}-${active}` : undefined
      }
      tabIndex={0}
      data-takes-keys
      onKeyDown={onKeyDown}
    >
      <div role="presentation" style={{ height: virtualizer.getTotalSize() }}>
        {inSight.map(({ index, start, size }) => (
          <div
            key={rows[index]!.item.id}
            id={`${listId}-${index}`}
            role="option"
            aria-selected={chosen.has(rows[index]!.item.id)}
            aria-posinset={index + 1}
            aria-setsize={rows.length}
            data-active={index === active}
            style={{ top: start, height: size, left: rows[index]!.depth * INDENT }}
            onClick={(event) => onClick(index, event)}
          >
            <ShapeSummary item={rows[index]!.item} />
          </div>
        ))}
      </div>
    </div>
  )
}
