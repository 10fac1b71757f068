import { runEffects, undoHistory } from '@backstitch/core'
import { combineSlices, configureStore, createListenerMiddleware } from '@reduxjs/toolkit'
import type { ThunkAction, UnknownAction } from '@reduxjs/toolkit'
import { demoSlice } from '../demos/demoSlice'
import { activitySlice } from '../documents/presence/activitySlice'
import { documentHistory } from '../documents/documentHistory'
import { documentsReducer } from '../documents/documentsReducer'
import { draftsSlice } from '../documents/drafts/draftsSlice'
import { reportConflicts } from '../documents/presence/reportConflicts'
import { followRecording } from '../documents/macros/followRecording'
import { macrosSlice } from '../documents/macros/macrosSlice'
import { recordingSlice } from '../documents/macros/recordingSlice'
import { retry } from '../documents/saving/sendToServer'
import { workspaceSlice } from '../documents/workspaceSlice'
import { api } from '../server/api'
import { connectionSlice } from '../server/connectionSlice'
import { preferencesSlice } from './preferencesSlice'

const reducer = combineSlices(
  workspaceSlice,
  draftsSlice,
  activitySlice,
  macrosSlice,
  recordingSlice,
  preferencesSlice,
  connectionSlice,
  demoSlice,
  api,
  {
    documents: documentsReducer,
  },
)

export function createEditorStore() {
  const store = configureStore({
    reducer,
    middleware: (defaults) =>
      defaults().prepend(createListenerMiddleware().middleware).concat(api.middleware),
    enhancers: (defaults) => defaults().concat(undoHistory(documentHistory)),
  })
  runEffects(store, { retry })
  reportConflicts(store)
  followRecording(store)
  return store
}

export type RootState = ReturnType<typeof reducer>
export type AppStore = ReturnType<typeof createEditorStore>
export type AppDispatch = AppStore['dispatch']
export type AppThunk<Result = void> = ThunkAction<Result, RootState, undefined, UnknownAction>
