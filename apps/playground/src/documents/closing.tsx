import { selectIsDirty } from '@backstitch/core'
import type { AppThunk } from '../app/store'
import { notifyFailure } from '../ui/notify'
import { showDialog } from '../ui/showDialog'
import { documentClosed, documentReverted } from './documentActions'
import { scopeOf } from './documentAddress'
import { bodyOf } from './files/documentFile'
import { fetchDocument } from './opening'
import { saveDocument } from './saving'
import { UnsavedChangesDialog, type Answer } from './UnsavedChangesDialog'
import { selectTabs, tabActivated, type Tab } from './workspaceSlice'

/** Resolves to true once the document's edits are saved, or the user has given them up. */
const settleChanges =
  (tab: Tab, before: 'closing' | 'reverting'): AppThunk<Promise<boolean>> =>
  async (dispatch, getState) => {
    // Edits made while the save is under way raise the question again.
    while (selectIsDirty(getState(), scopeOf(tab))) {
      dispatch(tabActivated(tab.id))
      const answer = await showDialog<Answer>((close) => (
        <UnsavedChangesDialog title={tab.title} before={before} onAnswer={close} />
      ))
      if (answer !== 'save') return answer === 'discard'
      if (!(await dispatch(saveDocument(tab.id)))) return false
    }
    return true
  }

/** Resolves to whether the document was closed. */
export const closeDocument =
  (tab: Tab): AppThunk<Promise<boolean>> =>
  async (dispatch) => {
    const settled = await dispatch(settleChanges(tab, 'closing'))
    if (settled) dispatch(documentClosed({ kind: tab.kind, id: tab.id }))
    return settled
  }

export const closeAllDocuments = (): AppThunk<Promise<void>> => async (dispatch, getState) => {
  for (const tab of selectTabs(getState())) {
    if (!(await dispatch(closeDocument(tab)))) return
  }
}

/** Goes back to the server's version, with an empty history. */
export const revertDocument =
  (tab: Tab): AppThunk<Promise<void>> =>
  async (dispatch) => {
    if (tab.serverId === null || !(await dispatch(settleChanges(tab, 'reverting')))) return
    try {
      const body = bodyOf(await dispatch(fetchDocument(tab.serverId)))
      dispatch(documentReverted({ kind: tab.kind, id: tab.id, body }))
    } catch (error) {
      notifyFailure(`Could not revert “${tab.title}”`, error, () => dispatch(revertDocument(tab)))
    }
  }
