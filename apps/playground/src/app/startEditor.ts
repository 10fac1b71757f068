import { nanoid } from '@reduxjs/toolkit'
import {
  followColleagues,
  tryExchange,
  usesSharedCopy,
} from '../documents/colleague/followColleagues'
import { dispatchTo } from '../documents/documentAddress'
import type { DocumentDispatch } from '../documents/documentKind'
import { emptyDocument } from '../documents/documentsReducer'
import { kinds } from '../documents/kinds'
import { openInTab, welcomeSecondWindow } from '../documents/opening'
import { handleRefusals } from '../documents/saving/handleRefusals'
import { saveTo } from '../documents/saving/save'
import { selectTabs, tabActivated } from '../documents/workspaceSlice'
import { connected } from '../server/connectionSlice'
import { notifyFailure } from '../ui/notify'
import { persistWorkspace } from './persistence'
import { preferencesChanged } from './preferencesSlice'
import { createEditorStore, type AppThunk } from './store'
import { changeUndoLimit } from './undoLimit'
import { upgradeTab } from './upgradeWorkspace'
import { FIRST_SLOT, isLaterSlot } from './windowSlot'

/** Makes the store of one window, with the workspace that is stored under `slot`. */
export async function startEditor(slot: string) {
  const store = createEditorStore()
  handleRefusals(store)
  const persistence = persistWorkspace(store, slot)
  await persistence.ready

  const { undoLimit, hasVisited } = store.getState().preferences
  store.dispatch(changeUndoLimit(undoLimit))
  if (!hasVisited && slot === FIRST_SLOT) await store.dispatch(openSamples())
  if (!hasVisited && isLaterSlot(slot)) await store.dispatch(welcomeSecondWindow())
  store.dispatch(preferencesChanged({ hasVisited: true }))

  const stopFollowing = followColleagues(store)
  const tabs = selectTabs(store.getState())
  await Promise.all(tabs.map((tab) => store.dispatch(upgradeTab(tab))))
  // What was stored may be behind the shared copy, and must catch up before it is edited.
  await Promise.all(tabs.filter(usesSharedCopy).map((tab) => tryExchange(store, tab)))
  store.dispatch(connected())
  return { store, persistence, stopFollowing }
}

const openSamples = (): AppThunk<Promise<void>> => async (dispatch, getState) => {
  for (const kind of kinds) {
    if (!kind.sample) continue
    const document = { ...emptyDocument(kind), kind: kind.id, title: kind.sample.title }
    const { tab } = dispatch(openInTab(document)).payload
    dispatchTo(tab, dispatch as DocumentDispatch)(kind.sample.build)
  }
  const tabs = selectTabs(getState())
  if (tabs[0]) dispatch(tabActivated(tabs[0].id))
  await Promise.all(tabs.map((tab) => dispatch(saveTo(tab, nanoid(), tab.title)))).catch((error) =>
    notifyFailure('Could not save the samples', error),
  )
}
