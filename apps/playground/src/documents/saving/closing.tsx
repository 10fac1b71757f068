import { effectFailed, flushEffects, selectIsDirty } from '@backstitch/core'
import { addListener } from '@reduxjs/toolkit'
import type { AppDispatch, AppStore, AppThunk } from '../../app/store'
import { ask } from '../../ui/ask'
import { notifyFailure } from '../../ui/notify'
import { showDialog } from '../../ui/showDialog'
import { leaveSharedCopy } from '../colleague/sharedCopy'
import { documentClosed, documentReverted } from '../documentActions'
import { scopeOf } from '../documentAddress'
import { selectDraftNames } from '../drafts/draftsSlice'
import { REFUSED, selectRefused } from '../drafts/refusedText'
import { bodyOf } from '../files/documentFile'
import { isSameJson } from '../isSameJson'
import { isSynced } from '../kinds'
import { fetchDocument, openFetched } from '../opening'
import { selectBody, selectIsSaving } from '../selectors'
import { selectTab, selectTabs, tabActivated, tabChanged, type Tab } from '../workspaceSlice'
import { saveDocument } from './save'
import { SavingDialog } from './SavingDialog'
import { UnsavedChangesDialog, type Answer } from './UnsavedChangesDialog'

/** A request cannot be called back, so there is nothing to ask. Resolves to whether to go on. */
const awaitRequests =
  (tab: Tab): AppThunk<Promise<boolean>> =>
  async (dispatch, getState) => {
    if (!selectIsSaving(getState(), tab.id)) return true
    dispatch(tabActivated(tab.id))
    let wasRefused = false
    const stopListening = (dispatch as AppDispatch)(
      addListener({
        actionCreator: effectFailed,
        effect: ({ payload }) => void (wasRefused ||= payload.scope === scopeOf(tab)),
      }),
    )
    // A deletion need no longer wait for its toast.
    void flushEffects({ dispatch, getState } as AppStore)
    const answered = await showDialog<boolean>((close) => (
      <SavingDialog tab={tab} onClose={close} />
    ))
    stopListening()
    return answered && !wasRefused
  }

/** Resolves once the document's edits are saved or given up, or the user has cancelled. */
const settleChanges =
  (tab: Tab, before: 'closing' | 'reverting'): AppThunk<Promise<Answer>> =>
  async (dispatch, getState) => {
    if (!(await dispatch(awaitRequests(tab)))) return 'cancel'
    const { serverId } = selectTab(getState(), tab.id) ?? tab
    const isOnlyHere = (isSynced(tab) && serverId === null) || selectRefused(getState(), tab.id)
    if (!isOnlyHere && !selectIsDirty(getState(), scopeOf(tab))) return 'save'
    dispatch(tabActivated(tab.id))
    const answer = await showDialog<Answer>((close) => (
      <UnsavedChangesDialog tab={tab} before={before} onAnswer={close} />
    ))
    if (answer !== 'save') return answer
    const goesOn = await dispatch(saveDocument(tab.id))
    // Edits made while the save is under way raise the question again.
    return goesOn ? dispatch(settleChanges(tab, before)) : 'cancel'
  }

/** Resolves to whether the tab may go, and its drafts with it. Refused text is asked about apart. */
const settleDrafts =
  (tab: Tab): AppThunk<Promise<boolean>> =>
  async (dispatch, getState) => {
    if (selectDraftNames(getState(), tab.id).every((name) => name === REFUSED)) return true
    dispatch(tabActivated(tab.id))
    const why = 'Something that you have begun to type or draw is not part of the document yet.'
    const question = `Discard unfinished work in “${tab.title}”?`
    return (await ask(question, <p className="muted">{why}</p>, 'Discard')) !== null
  }

const removeTab =
  ({ kind, id }: Tab): AppThunk =>
  (dispatch, getState) => {
    const member = selectTab(getState(), id)?.exchange?.member
    dispatch(documentClosed({ kind, id }))
    if (member) void leaveSharedCopy(id, member)
  }

/** Resolves to whether the document was closed. */
export const closeDocument =
  (tab: Tab): AppThunk<Promise<boolean>> =>
  async (dispatch) => {
    if (!(await dispatch(settleDrafts(tab)))) return false
    if ((await dispatch(settleChanges(tab, 'closing'))) === 'cancel') return false
    dispatch(removeTab(tab))
    return true
  }

export const closeAllDocuments = (): AppThunk<Promise<void>> => async (dispatch, getState) => {
  for (const tab of selectTabs(getState())) {
    if (!(await dispatch(closeDocument(tab)))) return
  }
}

/** Goes back to the server's version, with an empty history. */
export const revertDocument =
  (tab: Tab): AppThunk<Promise<void>> =>
  async (dispatch, getState) => {
    const { kind, id, serverId } = tab
    if (tab.shared && !(await dispatch(settleDrafts(tab)))) return
    if (!serverId || (await dispatch(settleChanges(tab, 'reverting'))) !== 'discard') return
    try {
      const givenUp = selectBody(getState(), tab)
      const fetched = await dispatch(fetchDocument(serverId))
      if (tab.shared) {
        // The unsaved edits are the colleague's too, so this window leaves and theirs keeps them.
        dispatch(removeTab(tab))
        dispatch(openFetched(serverId, fetched, { views: tab.views }))
      } else if (isSameJson(givenUp, selectBody(getState(), tab))) {
        const body = bodyOf(fetched)
        dispatch(tabChanged({ id, saved: { revision: fetched.revision, body }, fork: undefined }))
        dispatch(documentReverted({ kind, id, body }))
      } else await dispatch(revertDocument(tab))
    } catch (error) {
      notifyFailure(`Could not revert “${tab.title}”`, error, () => dispatch(revertDocument(tab)))
    }
  }
