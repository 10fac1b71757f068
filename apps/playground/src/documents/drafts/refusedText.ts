/* A refusal takes an edit back. The text in it is kept as a draft, until it is sent or given up. */
import type { ThunkAction, UnknownAction } from '@reduxjs/toolkit'
import { addressedTo, type DocumentAddress } from '../documentAddress'
import type { RefusedText } from '../documentKind'
import { draftChanged, selectDraft } from './draftsSlice'

export const REFUSED = 'refused'

type State = Parameters<typeof selectDraft>[0]
type Thunk = ThunkAction<void, State, undefined, UnknownAction>

export const selectRefused = (state: State, id: string) =>
  selectDraft(state, id, REFUSED) as RefusedText | undefined

export const refusedChanged = (id: string, refused: RefusedText) =>
  draftChanged({ id, name: REFUSED, value: Object.keys(refused).length > 0 ? refused : undefined })

/** Gives up the text of one item, or of all. */
export const discardRefused =
  ({ id }: DocumentAddress, item?: string): Thunk =>
  (dispatch, getState) => {
    const all = Object.entries(selectRefused(getState(), id) ?? {})
    const others = item === undefined ? [] : all.filter(([each]) => each !== item)
    if (others.length < all.length) dispatch(refusedChanged(id, Object.fromEntries(others)))
  }

/** Makes the edits again, for one item or for all. */
export const retryRefused =
  (address: DocumentAddress, item?: string): Thunk =>
  (dispatch, getState) => {
    const all = Object.entries(selectRefused(getState(), address.id) ?? {})
    dispatch(discardRefused(address, item))
    for (const [each, actions] of all) {
      if (item !== undefined && each !== item) continue
      for (const action of actions) dispatch(addressedTo(address, action))
    }
  }
