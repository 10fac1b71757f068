import { createSlice, type PayloadAction } from '@reduxjs/toolkit'
import { documentClosed, documentReverted } from '../documentActions'
import type { DocumentAddress } from '../documentAddress'
import type { EditSummary } from './colleagueRules'

const MOST_EDITS = 200

/** A colleague's latest edit to one document, with the content around it. */
export interface LatestEdit<Content = unknown, Selection = unknown> extends EditSummary<Selection> {
  time: number
  before: Content
  after: Content
}

interface Activity {
  /** Oldest first. */
  edits: { label: string; time: number }[]
  latest: LatestEdit
}

interface State {
  byDocument: Record<string, Activity>
  /** Where the simulated colleague is at work. Each start makes a new object. */
  shift: DocumentAddress | null
}

type Noted = { id: string; edit: LatestEdit; continuesRun: boolean }

const initialState: State = { byDocument: {}, shift: null }

/** What colleagues have done since the page was loaded. It is no part of any history. */
export const activitySlice = createSlice({
  name: 'activity',
  initialState,
  reducers: {
    editNoted({ byDocument }, { payload: { id, edit, continuesRun } }: PayloadAction<Noted>) {
      const earlier = byDocument[id]?.edits.slice(-MOST_EDITS, continuesRun ? -1 : undefined) ?? []
      byDocument[id] = { edits: [...earlier, { label: edit.label, time: edit.time }], latest: edit }
    },
    shiftChanged(state, { payload }: PayloadAction<DocumentAddress | null>) {
      state.shift = payload
    },
  },
  extraReducers: (builder) => {
    builder.addCase(documentReverted, (state, { payload: { id } }) => {
      delete state.byDocument[id]
    })
    builder.addCase(documentClosed, (state, { payload: { id } }) => {
      delete state.byDocument[id]
      if (state.shift?.id === id) state.shift = null
    })
  },
  selectors: {
    selectActivity: (state, id: string) => state.byDocument[id],
    selectShift: (state) => state.shift,
  },
})

export const { editNoted, shiftChanged } = activitySlice.actions
export const { selectActivity, selectShift } = activitySlice.selectors
