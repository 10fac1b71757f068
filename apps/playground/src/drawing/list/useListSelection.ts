import { useState } from 'react'
import { useDocument, useDocumentDispatch } from '../../documents/useDocument'
import { selectChosenIds } from '../editing/selectors'
import { selected, toggled } from '../editing/slice'
import { clamp } from '../model/geometry'
import type { Item } from '../model/shapes'

type Manner = 'alone' | 'range' | 'toggle' | 'focus'

interface ListSelection {
  ids: string[]
  /** The row that keys act on, or -1. */
  active: number
  pick(row: number, manner: Manner): void
}

/** The usual manners of a list with multiple selection, on the drawing's own selection. */
export function useListSelection(rows: Item[]): ListSelection {
  const dispatch = useDocumentDispatch()
  const ids = useDocument(selectChosenIds)
  const [cursor, setCursor] = useState({ active: '', anchor: '', ids })
  const rowOf = (id: string | undefined) => rows.findIndex((item) => item.id === id)

  // When the canvas or undo has changed the selection, the keys go on from there.
  const isOwn = ids.length === 0 || new Set([...ids, ...cursor.ids]).size === cursor.ids.length
  const active = rowOf(isOwn && cursor.active ? cursor.active : ids.at(-1))

  function pick(wanted: number, manner: Manner) {
    const row = clamp(wanted, 0, rows.length - 1)
    const id = rows[row]?.id
    if (!id) return
    const from = isOwn && cursor.anchor ? rowOf(cursor.anchor) : active
    const anchor = manner === 'range' && from >= 0 ? from : row
    const range = rows.slice(Math.min(anchor, row), Math.max(anchor, row) + 1).map((s) => s.id)
    const next = { alone: range, range, toggle: toggled(ids, id), focus: ids }[manner]
    setCursor({ active: id, anchor: rows[anchor]!.id, ids: next })
    dispatch(selected(next))
  }

  return { ids, active, pick }
}
