import { createSlice, type PayloadAction } from '@reduxjs/toolkit'
import { documentClosed } from '../documentActions'

/** By document id, and then by name. A draft is plain JSON. */
type Drafts = Record<string, Record<string, unknown>>

type Change = { id: string; name: string; value: unknown }

/**
 * Work that has been begun in a document and is no edit yet, such as the title of a new task. It is
 * stored with the workspace, so it outlasts a change of tab and a reload, and is in no history.
 */
export const draftsSlice = createSlice({
  name: 'drafts',
  initialState: {} as Drafts,
  reducers: {
    /** A value of `undefined` ends the draft. */
    draftChanged(drafts, { payload: { id, name, value } }: PayloadAction<Change>) {
      if (value === undefined) delete drafts[id]?.[name]
      else (drafts[id] ??= {})[name] = value
    },
  },
  extraReducers: (builder) =>
    builder.addCase(documentClosed, (drafts, { payload: { id } }) => void delete drafts[id]),
  selectors: {
    selectDraft: (drafts, id: string, name: string) => drafts[id]?.[name],
    selectDraftNames: (drafts, id: string) => Object.keys(drafts[id] ?? {}),
  },
})

export const { draftChanged } = draftsSlice.actions
export const { selectDraft, selectDraftNames } = draftsSlice.selectors
