import { runEffects, undoHistory } from '@backstitch/core'
import { combineSlices, configureStore, createListenerMiddleware } from '@reduxjs/toolkit'
import type { ThunkAction, UnknownAction } from '@reduxjs/toolkit'
import { demoSlice } from '../demos/demoSlice'
import { activitySlice } from '../documents/presence/activitySlice'
import { documentHistory } from '../documents/documentHistory'
import { documentsReducer } from '../documents/documentsReducer'
import { draftsSlice } from '../documents/drafts/draftsSlice'
import { reportConflicts } from '../documents/presence/reportConflicts'
import { macrosSlice } from '../documents/macros/macrosSlice'
import { workspaceSlice } from '../documents/workspaceSlice'
import { api } from '../server/api'
import { preferencesSlice } from './preferencesSlice'
import { reportRefusals } from './reportRefusals'

const reducer = combineSlices(
  workspaceSlice,
  draftsSlice,
  activitySlice,
  macrosSlice,
  preferencesSlice,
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
  runEffects(store)
  reportRefusals(store)
  reportConflicts(store)
  return store
}

export type RootState = ReturnType<typeof reducer>
export type AppStore = ReturnType<typeof createEditorStore>
export type AppDispatch = AppStore['dispatch']
export type AppThunk<Result = void> = ThunkAction<Result, RootState, undefined, UnknownAction>
