import { useMemo } from 'react'
import { useAppSelector } from '../../app/hooks'
import { useDocumentAddress } from '../useDocument'
import { selectActivity, type LatestEdit } from './activitySlice'

/** What a colleague last did to the document that this view shows. */
export function useLatestEdit<Content, Selection>(): LatestEdit<Content, Selection> | undefined {
  const { id } = useDocumentAddress()
  const latest = useAppSelector((state) => selectActivity(state, id)?.latest)
  return latest as LatestEdit<Content, Selection> | undefined
}

/** Colleagues' edits to the document in front, as the inspector's `otherEdits`. */
export function useOtherEdits() {
  const edits = useAppSelector((state) => {
    const { activeId } = state.workspace
    return activeId === null ? undefined : selectActivity(state, activeId)?.edits
  })
  return useMemo(() => edits?.map((edit) => ({ ...edit, author: 'Colleague' })), [edits])
}
