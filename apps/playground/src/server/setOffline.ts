import type { AppThunk } from '../app/store'
import { connected, connectionChanged } from './connectionSlice'

export const setOffline =
  (isOffline: boolean): AppThunk =>
  (dispatch) => {
    dispatch(connectionChanged({ isOffline }))
    if (isOffline) return
    // A browser sends this event when its network is back, and Backstitch then retries at once.
    globalThis.dispatchEvent?.(new Event('online'))
    dispatch(connected())
  }
