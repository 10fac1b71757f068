import { createSlice, type PayloadAction } from '@reduxjs/toolkit'

export interface Preferences {
  theme: 'system' | 'light' | 'dark'
  showInspector: boolean
  showHint: boolean
  /** Absent from a workspace that was stored before there was a Try it panel. */
  showTryIt?: boolean
  /** `null` keeps every step. */
  undoLimit: number | null
  hasVisited: boolean
}

const initialState: Preferences = {
  theme: 'system',
  showInspector: true,
  showHint: true,
  undoLimit: 100,
  hasVisited: false,
}

export const preferencesSlice = createSlice({
  name: 'preferences',
  initialState,
  reducers: {
    preferencesChanged(state, action: PayloadAction<Partial<Preferences>>) {
      Object.assign(state, action.payload)
    },
  },
  selectors: {
    selectPreferences: (state) => state,
    selectShowTryIt: (state) => state.showTryIt ?? true,
  },
})

export const { preferencesChanged } = preferencesSlice.actions
export const { selectPreferences, selectShowTryIt } = preferencesSlice.selectors
