import { breakMerge } from '@backstitch/core'
import { useDraft } from '../../documents/drafts/useDraft'
import { useDocumentDispatch, useGetDocument } from '../../documents/useDocument'
import { selectShapes } from '../editing/selectors'
import { shapeAdded, shapesDeleted, textEdited, type DrawingState } from '../editing/slice'
import type { TextShape } from '../model/shapes'
import { fitted } from '../model/transform'

export interface TextDraft {
  /** As it was before the typing. A new one is not in the document yet. */
  shape: TextShape
  text: string
}

/** Text that is typed on the canvas is a draft. The document hears of it once, at the end. */
export function useTextEditing() {
  const dispatch = useDocumentDispatch()
  const getState = useGetDocument<DrawingState>()
  const [draft, setDraft] = useDraft<TextDraft>('text')

  function finish() {
    setDraft(undefined)
    if (!draft || draft.text === draft.shape.text) return
    const { shape, text } = draft
    const ids = [shape.id]
    const isBlank = text.trim() === ''
    // A text that a colleague has deleted meanwhile comes back, with what was typed.
    const exists = selectShapes(getState()).some(({ id }) => id === shape.id)
    if (exists) dispatch(isBlank ? shapesDeleted({ ids }) : textEdited({ ids, text }))
    else if (!isBlank) dispatch(shapeAdded(fitted({ ...shape, text })))
    dispatch(breakMerge())
  }

  function edit(shape: TextShape) {
    finish()
    setDraft({ shape, text: shape.text })
  }

  return { draft, setDraft, edit, finish }
}
