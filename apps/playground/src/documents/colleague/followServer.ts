import { markSaved, mergeChanges, selectIsDirty, selectStatus } from '@backstitch/core'
import type { AppThunk, RootState } from '../../app/store'
import { patchDocument } from '../../server/api'
import { colleagueEdited } from '../documentActions'
import { scopeOf, selectDocument } from '../documentAddress'
import { bodyOf, type DocumentBody } from '../files/documentFile'
import { fetchDocument } from '../opening'
import { tabChanged, type Tab } from '../workspaceSlice'

export const isSending = (state: RootState, tab: Tab): boolean =>
  selectStatus(state, scopeOf(tab)).pendingEffects > 0

/** Gives `theirs`, made of the parts of `ours` where they are equal: `ours` itself if all are. */
const adopt = (ours: DocumentBody, theirs: DocumentBody) => mergeChanges(ours, ours, theirs)

function selectBody(state: RootState, tab: Tab): DocumentBody | undefined {
  const document = selectDocument(state, tab)
  return document && bodyOf(document)
}

/**
 * Brings a synced document up to the server's version. Resolves to false if an edit of ours got
 * in the way, since the reply may or may not have it.
 */
export const catchUp =
  (tab: Tab, serverId: string): AppThunk<Promise<boolean>> =>
  async (dispatch, getState) => {
    const asked = selectBody(getState(), tab)
    if (isSending(getState(), tab)) return false
    const theirs = bodyOf(await dispatch(fetchDocument(serverId)))
    const ours = selectBody(getState(), tab)
    if (!ours) return true
    if (ours.content !== asked?.content || isSending(getState(), tab)) return false
    const body = adopt(ours, theirs)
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
    if (!after || !tab.sent || !tab.serverId || adopt(after, tab.sent) === after) return
    await dispatch(patchDocument(tab.serverId, { before: tab.sent, after })).unwrap()
    dispatch(tabChanged({ id: tab.id, sent: after }))
  }

/** When a colleague has saved exactly what we have, we have nothing left to save. */
export const acceptSave =
  (tab: Tab, serverId: string): AppThunk<Promise<boolean>> =>
  async (dispatch, getState) => {
    if (!selectIsDirty(getState(), scopeOf(tab))) return true
    const saved = bodyOf(await dispatch(fetchDocument(serverId)))
    const ours = selectBody(getState(), tab)
    if (ours && adopt(ours, saved) === ours) dispatch(markSaved({ scope: scopeOf(tab) }))
    return true
  }
