import { nanoid, type UnknownAction } from '@reduxjs/toolkit'
import { addressedTo } from '../documents/documentAddress'
import type { DocumentBody } from '../documents/files/documentFile'
import { isSameJson } from '../documents/isSameJson'
import { selectBody } from '../documents/selectors'
import { tabChanged, type Tab } from '../documents/workspaceSlice'
import { patchDocument } from '../server/api'
import { notifyFailure } from '../ui/notify'
import type { AppThunk } from './store'

/** A stored task list may have these in place of pending calls and drafts. */
interface OlderTab extends Tab {
  /** The list as of its last edit that reached the server. */
  sent?: DocumentBody | undefined
  /** Edits whose requests failed. */
  refused?: Record<string, UnknownAction> | undefined
}

/** Must end before the list is fetched, which would wipe out the edits that it has yet to send. */
export const upgradeTab =
  (tab: OlderTab): AppThunk<Promise<void>> =>
  async (dispatch, getState) => {
    const { serverId, sent: before, refused = {} } = tab
    if (!before) return
    const after = selectBody(getState(), tab)
    const upgraded: OlderTab = { ...tab, sent: undefined, refused: undefined }
    try {
      if (serverId && !isSameJson(before, after)) {
        await dispatch(patchDocument(serverId, { before, after }, nanoid())).unwrap()
      }
    } catch (error) {
      upgraded.serverId = null
      notifyFailure(`Could not send the last edits to “${tab.title}”. Save it anew`, error)
    }
    dispatch(tabChanged(upgraded))
    for (const action of Object.values(refused)) dispatch(addressedTo(tab, action))
  }
