import { setLimit } from '@backstitch/core'
import { kinds } from '../documents/kinds'
import { preferencesChanged } from './preferencesSlice'
import type { AppThunk } from './store'

/** Sets the limit of every document, open or yet to be opened. */
export const changeUndoLimit =
  (undoLimit: number | null): AppThunk =>
  (dispatch) => {
    dispatch(preferencesChanged({ undoLimit }))
    for (const { id } of kinds) dispatch(setLimit(undoLimit ?? Infinity, { scope: id }))
  }
