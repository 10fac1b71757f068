import type { AppThunk } from '../../app/store'
import { getDocument, patchDocument } from '../../server/api'
import { bodyOf } from '../files/documentFile'
import { isSameJson } from '../isSameJson'
import { isSynced } from '../kinds'
import { mergeBodies } from '../mergeBodies'
import { fetchDocument } from '../opening'
import { learnVersion } from '../saving/serverVersion'
import { selectBody, selectHasRequests } from '../selectors'
import { selectTabs, tabChanged, type Tab } from '../workspaceSlice'
import { receiveEdit } from './receiveEdit'

export const SERVER_REST_MS = 250

const UNAVAILABLE = 503

/** Learns what the server holds of a document. Resolves to false if it has to be tried again. */
export const checkServer =
  (serverId: string): AppThunk<Promise<boolean>> =>
  async (dispatch, getState) => {
    const tab = selectTabs(getState()).find((open) => open.serverId === serverId)
    if (!tab) return true
    try {
      if (isSynced(tab)) return await dispatch(catchUp(tab, serverId))
      await dispatch(learnVersion(tab, await dispatch(getDocument(serverId)).unwrap()))
      return true
    } catch (error) {
      return (error as { status?: number }).status !== UNAVAILABLE
    }
  }

/**
 * Brings a synced document and the server in step. Resolves to false if an edit of ours got in the
 * way, since the reply may or may not have it.
 */
const catchUp =
  (tab: Tab, serverId: string): AppThunk<Promise<boolean>> =>
  async (dispatch, getState) => {
    if (selectHasRequests(getState(), tab)) return false
    const ours = selectBody(getState(), tab)
    const wasEdited = () =>
      selectHasRequests(getState(), tab) || !isSameJson(ours, selectBody(getState(), tab))

    await dispatch(sendUnsent(tab))
    const theirs = bodyOf(await dispatch(fetchDocument(serverId)))
    if (wasEdited()) return false
    const body = mergeBodies(tab, ours, ours, theirs)
    if (body === ours) return true
    dispatch(receiveEdit(tab, body))
    dispatch(tabChanged({ id: tab.id, sent: body }))
    return true
  }

/** Sends the edits to a synced document that a reload cut off on their way to the server. */
export const sendUnsent =
  (tab: Tab): AppThunk<Promise<void>> =>
  async (dispatch, getState) => {
    const after = selectBody(getState(), tab)
    if (!tab.sent || !tab.serverId || isSameJson(after, tab.sent)) return
    await dispatch(patchDocument(tab.serverId, { before: tab.sent, after })).unwrap()
    dispatch(tabChanged({ id: tab.id, sent: after }))
  }
