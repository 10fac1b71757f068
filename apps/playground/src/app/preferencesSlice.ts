import { createSlice, type PayloadAction } from '@reduxjs/toolkit'

export interface Preferences {
  theme: 'system' | 'light' | 'dark'
  showInspector: boolean
  showHint: boolean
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
  selectors: { selectPreferences: (state) => state },
})

export const { preferencesChanged } = preferencesSlice.actions
export const { selectPreferences } = preferencesSlice.selectors
