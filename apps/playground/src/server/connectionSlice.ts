import { createAction, createSlice, type PayloadAction } from '@reduxjs/toolkit'

export interface Connection {
  isOffline: boolean
  /** How often task lists are fetched, in milliseconds. At 0 the server pushes its news instead. */
  pollEvery: number
}

const initialState: Connection = { isOffline: false, pollEvery: 0 }

/** How this window reaches the server. It is stored, so that a window can reload while offline. */
export const connectionSlice = createSlice({
  name: 'connection',
  initialState,
  reducers: {
    connectionChanged(state, action: PayloadAction<Partial<Connection>>) {
      Object.assign(state, action.payload)
    },
  },
  selectors: {
    selectConnection: (state) => state,
    selectIsOffline: (state) => state.isOffline,
  },
})

export const { connectionChanged } = connectionSlice.actions
export const { selectConnection, selectIsOffline } = connectionSlice.selectors

/** The window has started or is back online, and may have missed news. */
export const connected = createAction('connection/connected')
