import { markSaved, selectIsDirty } from '@backstitch/core'
import { nanoid } from '@reduxjs/toolkit'
import {
  followColleagues,
  tryExchange,
  usesSharedCopy,
} from '../documents/colleague/followColleagues'
import { sendUnsent } from '../documents/colleague/followServer'
import { dispatchTo, scopeOf } from '../documents/documentAddress'
import type { DocumentDispatch } from '../documents/documentKind'
import { emptyDocument } from '../documents/documentsReducer'
import { isSynced, kinds } from '../documents/kinds'
import { openInTab, welcomeSecondWindow } from '../documents/opening'
import { saveTo } from '../documents/saving/save'
import { selectTabs, tabActivated, type Tab } from '../documents/workspaceSlice'
import { notifyFailure } from '../ui/notify'
import { persistWorkspace } from './persistence'
import { preferencesChanged } from './preferencesSlice'
import { createEditorStore, type AppThunk } from './store'
import { changeUndoLimit } from './undoLimit'
import { FIRST_SLOT, isLaterSlot } from './windowSlot'

/** Makes the store of one window, with the workspace that is stored under `slot`. */
export async function startEditor(slot: string) {
  const store = createEditorStore()
  const persistence = persistWorkspace(store, slot)
  await persistence.ready

  const { undoLimit, hasVisited } = store.getState().preferences
  store.dispatch(changeUndoLimit(undoLimit))
  await Promise.all(selectTabs(store.getState()).map((tab) => store.dispatch(resend(tab))))
  if (!hasVisited && slot === FIRST_SLOT) await store.dispatch(openSamples())
  if (!hasVisited && isLaterSlot(slot)) await store.dispatch(welcomeSecondWindow())
  store.dispatch(preferencesChanged({ hasVisited: true }))

  const stopFollowing = followColleagues(store)
  // What was stored may be behind the shared copy, and must catch up before it is edited.
  const shared = selectTabs(store.getState()).filter(usesSharedCopy)
  await Promise.all(shared.map((tab) => tryExchange(store, tab)))
  return { store, persistence, stopFollowing }
}

const resend =
  (tab: Tab): AppThunk<Promise<void>> =>
  (dispatch, getState) => {
    // A list whose calls a reload cut off loads as dirty. From here on, `sent` says what is missing.
    const scope = scopeOf(tab)
    if (isSynced(tab) && selectIsDirty(getState(), scope)) dispatch(markSaved({ scope }))
    return dispatch(sendUnsent(tab)).catch((error) =>
      notifyFailure(`Could not send the last edits to “${tab.title}”`, error),
    )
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
