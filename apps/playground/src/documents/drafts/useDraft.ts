import { useCallback } from 'react'
import { useAppDispatch, useAppSelector } from '../../app/hooks'
import { useDocumentAddress } from '../useDocument'
import { draftChanged, selectDraft } from './draftsSlice'

/** `useState` for unfinished work in the document that this view shows. `undefined` is none. */
export function useDraft<Value>(name: string) {
  const { id } = useDocumentAddress()
  const dispatch = useAppDispatch()
  const draft = useAppSelector((state) => selectDraft(state, id, name) as Value | undefined)
  const setDraft = useCallback(
    (value: Value | undefined) => void dispatch(draftChanged({ id, name, value })),
    [dispatch, id, name],
  )
  return [draft, setDraft] as const
}
