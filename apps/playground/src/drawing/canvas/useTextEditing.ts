import { useState } from 'react'
import { breakMerge } from '@backstitch/core'
import { useDocumentDispatch } from '../../documents/useDocument'
import { shapeAdded, shapesDeleted, textEdited } from '../editing/slice'
import type { TextShape } from '../model/shapes'
import { fitted } from '../model/transform'

interface TextEditing {
  shape: TextShape | undefined
  edit(shape: TextShape): void
  /** Starts on a text that is not in the document yet. */
  create(shape: TextShape): void
  finish(text: string | null): void
}

export function useTextEditing(): TextEditing {
  const dispatch = useDocumentDispatch()
  const [open, setOpen] = useState<{ shape: TextShape; isNew: boolean }>()

  function finish(text: string | null) {
    setOpen(undefined)
    if (!open || text === null || text === open.shape.text) return
    const ids = [open.shape.id]
    const isBlank = text.trim() === ''
    if (!open.isNew) dispatch(isBlank ? shapesDeleted({ ids }) : textEdited({ ids, text }))
    else if (!isBlank) dispatch(shapeAdded(fitted({ ...open.shape, text })))
    dispatch(breakMerge())
  }

  return {
    shape: open?.shape,
    edit: (shape) => setOpen({ shape, isNew: false }),
    create: (shape) => setOpen({ shape, isNew: true }),
    finish,
  }
}
