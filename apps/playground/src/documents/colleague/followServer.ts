import type { AppThunk } from '../../app/store'
import { patchDocument } from '../../server/api'
import { colleagueEdited } from '../documentActions'
import { bodyOf } from '../files/documentFile'
import { isSameJson } from '../isSameJson'
import { mergeBodies } from '../mergeBodies'
import { fetchDocument } from '../opening'
import { selectBody, selectHasRequests } from '../selectors'
import { tabChanged, type Tab } from '../workspaceSlice'

/**
 * Brings a synced document and the server in step. Resolves to false if an edit of ours got in the
 * way, since the reply may or may not have it.
 */
export const catchUp =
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
    dispatch(colleagueEdited({ kind: tab.kind, id: tab.id, body }))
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
