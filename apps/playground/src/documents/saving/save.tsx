import { saveWith, selectIsDirty } from '@backstitch/core'
import { nanoid } from '@reduxjs/toolkit'
import type { AppThunk, RootState } from '../../app/store'
import { putDocument } from '../../server/api'
import { selectIsOffline } from '../../server/connectionSlice'
import type { Stored } from '../../server/protocol'
import { NameDialog } from '../../ui/NameDialog'
import { dismissFailure, notify, notifyFailure } from '../../ui/notify'
import { showDialog } from '../../ui/showDialog'
import { exchange } from '../colleague/sharedCopy'
import { scopeOf } from '../documentAddress'
import { retryRefused, selectRefused } from '../drafts/refusedText'
import { bodyOf, writeDocumentFile } from '../files/documentFile'
import { isSynced } from '../kinds'
import { mergesCleanly } from '../mergeBodies'
import { addDocument } from '../opening'
import { selectBody, selectTitledDocument } from '../selectors'
import { selectActiveTab, selectTab, tabChanged, type Tab } from '../workspaceSlice'
import { compareWithSaved, learnVersion, mergeSaved } from './serverVersion'
import { StaleSaveDialog, type StaleSaveAnswer } from './StaleSaveDialog'

class StaleSave extends Error {
  constructor(readonly stored: Stored) {
    super('The document was saved elsewhere in the meantime.')
  }
}

/** Whether Save has anything to do for the document in front. */
export function selectCanSave(state: RootState): boolean {
  const tab = selectActiveTab(state)
  if (!tab) return false
  if (tab.serverId === null) return true
  return isSynced(tab) ? !!selectRefused(state, tab.id) : selectIsDirty(state, scopeOf(tab))
}

/** Writes the document to the server under this id and title, and rejects if that fails. */
export const saveTo =
  (tab: Tab, serverId: string, title: string): AppThunk<Promise<void>> =>
  async (dispatch, getState) => {
    const isCopy = serverId !== tab.serverId
    async function save(state: RootState) {
      const document = { ...selectTitledDocument(state, tab), title }
      const handsOver = tab.shared && !isSynced(tab) && !selectIsOffline(state)
      if (handsOver) await dispatch(exchange(tab.id))
      const revision = isCopy ? undefined : tab.saved?.revision
      const put = { id: serverId, file: writeDocumentFile(document), revision, savedBy: tab.id }
      const reply = await dispatch(putDocument(put)).unwrap()
      if (reply.isStale) throw new StaleSave(reply)
      return { revision: reply.revision, body: bodyOf(document) }
    }
    const saved = await dispatch(saveWith(save, { scope: scopeOf(tab) }))
    const { id } = tab
    const known = isSynced(tab) ? {} : { saved, fork: undefined }
    // News of a later save can overtake the reply.
    const heardOf = selectTab(getState(), id)?.saved?.revision ?? 0
    if (isCopy) dispatch(tabChanged({ id, serverId, title, ...known }))
    else if (saved.revision > heardOf) dispatch(tabChanged({ id, ...known }))
    dispatch(compareWithSaved(id))
  }

/** Resolves to whether the document was saved. A synced one only sends its refused text again. */
export const saveDocument =
  (id: string): AppThunk<Promise<boolean>> =>
  async (dispatch, getState) => {
    const tab = selectTab(getState(), id)
    if (!tab) return false
    if (tab.serverId === null) return dispatch(saveDocumentAs(tab))
    if (isSynced(tab)) {
      dispatch(retryRefused(tab))
      return true
    }
    if (tab.fork) return dispatch(saveOverFork(tab))
    const failure = `Could not save “${tab.title}”`
    dismissFailure(failure)
    try {
      const wasStale = await dispatch(saveOrLearn(tab, tab.serverId))
      return !wasStale || (await dispatch(saveDocument(id)))
    } catch (error) {
      notifyFailure(failure, error, () => dispatch(saveDocument(id)))
      return false
    }
  }

/** Resolves to whether the save was stale. The tab then knows what the server holds instead. */
const saveOrLearn =
  (tab: Tab, serverId: string): AppThunk<Promise<boolean>> =>
  async (dispatch) => {
    try {
      await dispatch(saveTo(tab, serverId, tab.title))
      return false
    } catch (error) {
      if (!(error instanceof StaleSave)) throw error
      await dispatch(learnVersion(tab, error.stored))
      return true
    }
  }

/** Saves a document that was also saved elsewhere: merges where that loses nothing, or else asks. */
const saveOverFork =
  (tab: Tab): AppThunk<Promise<boolean>> =>
  async (dispatch, getState) => {
    const { id, title, saved, shared } = tab
    const base = tab.fork?.base
    // In a shared document, a colleague may have merged the same edits already.
    const isSafe =
      !shared && base && saved && mergesCleanly(tab, base, selectBody(getState(), tab), saved.body)
    const answer = isSafe
      ? 'merge'
      : await showDialog<StaleSaveAnswer>((close) => (
          <StaleSaveDialog title={title} canMerge={base !== undefined} onAnswer={close} />
        ))
    switch (answer) {
      case 'cancel':
        return false
      case 'copy':
        return dispatch(saveDocumentAs(tab))
      case 'merge':
        dispatch(mergeSaved(id))
        notify(`“${title}” now also has the edits that were saved in another window.`)
        return dispatch(saveDocument(id))
      case 'replace':
        // The answer does not cover a save that came in while the question was open.
        if (selectTab(getState(), id)?.saved === saved) {
          dispatch(tabChanged({ id, fork: undefined }))
        }
        return dispatch(saveDocument(id))
    }
  }

/**
 * The tab and its history go over to the copy. But a synced document stays open, with the copy
 * beside it: requests, a colleague's too, may be on their way to the original.
 */
const saveCopy =
  (tab: Tab, title: string): AppThunk<Promise<void>> =>
  (dispatch, getState) =>
    isSynced(tab) && tab.serverId
      ? dispatch(addDocument({ ...selectTitledDocument(getState(), tab), title }))
      : dispatch(saveTo(tab, nanoid(), title))

export const saveDocumentAs =
  (tab: Tab): AppThunk<Promise<boolean>> =>
  (dispatch) =>
    showDialog<boolean>((close) => (
      <NameDialog
        title="Save as"
        label="Title"
        initialName={tab.serverId === null ? tab.title : `${tab.title} copy`}
        onConfirm={(title) => dispatch(saveCopy(tab, title))}
        onClose={close}
      />
    ))
