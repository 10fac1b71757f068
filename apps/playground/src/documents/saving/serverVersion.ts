/*
 * The server owns "saved": a document is saved while it equals the server's newest version,
 * whoever wrote that. Each tab keeps that version as `saved`. The history's saved point knows only
 * this window's saves, so it is corrected here, and the rest of the app can trust `selectIsDirty`.
 */
import { markSaved, selectStatus } from '@backstitch/core'
import type { AppThunk } from '../../app/store'
import type { Stored } from '../../server/protocol'
import { receiveEdit } from '../colleague/receiveEdit'
import { exchange } from '../colleague/sharedCopy'
import { savedPointLost } from '../documentActions'
import { scopeOf } from '../documentAddress'
import { bodyOf, readDocumentFile } from '../files/documentFile'
import { isSameJson } from '../isSameJson'
import { mergeBodies } from '../mergeBodies'
import { selectBody } from '../selectors'
import { selectTab, tabChanged, type Tab } from '../workspaceSlice'

/** Takes note of what the server holds, be it from a reply or from another window's news. */
export const learnVersion =
  ({ id, serverId, shared }: Tab, stored: Stored): AppThunk<Promise<void>> =>
  async (dispatch, getState) => {
    // A colleague hands over their edits before saving them, so after this we have them all.
    if (shared) await dispatch(exchange(id))
    const tab = selectTab(getState(), id)
    if (!tab || tab.serverId !== serverId) return
    if (!tab.saved || tab.saved.revision < stored.revision) {
      const saved = { revision: stored.revision, body: bodyOf(readDocumentFile(stored.file)) }
      const fork = stored.savedBy === id ? undefined : (tab.fork ?? { base: tab.saved?.body })
      dispatch(tabChanged({ id, saved, fork }))
      if (!isSameJson(saved.body, selectBody(getState(), tab))) dispatch(savedPointLost(tab))
    }
    dispatch(compareWithSaved(id))
  }

/** Makes the document clean if it equals the server's version, and dirty if not. */
export const compareWithSaved =
  (id: string): AppThunk =>
  (dispatch, getState) => {
    const tab = selectTab(getState(), id)
    if (!tab?.saved) return
    const body = selectBody(getState(), tab)
    const { isDirty } = selectStatus(getState(), scopeOf(tab))
    if (isSameJson(body, tab.saved.body)) {
      if (tab.fork) dispatch(tabChanged({ id, fork: undefined }))
      if (isDirty) dispatch(markSaved({ scope: scopeOf(tab) }))
    } else if (isSameJson(body, tab.fork?.base)) {
      // With no edits of its own, a window simply follows the server.
      dispatch(mergeSaved(id))
    } else if (!isDirty) dispatch(savedPointLost(tab))
  }

/** Ends a fork: brings the edits that were saved elsewhere into the document. */
export const mergeSaved =
  (id: string): AppThunk =>
  (dispatch, getState) => {
    const tab = selectTab(getState(), id)
    if (!tab?.saved || !tab.fork?.base) return
    const body = mergeBodies(tab, tab.fork.base, selectBody(getState(), tab), tab.saved.body)
    dispatch(tabChanged({ id, fork: undefined }))
    dispatch(receiveEdit(tab, body))
    dispatch(compareWithSaved(id))
  }
