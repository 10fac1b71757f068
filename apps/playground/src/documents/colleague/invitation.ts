import type { AppThunk } from '../../app/store'
import { notifyFailure } from '../../ui/notify'
import { isSynced } from '../kinds'
import { fetchDocument, openInTab } from '../opening'
import { selectTabs, tabActivated, tabChanged, type Tab } from '../workspaceSlice'
import { readSharedCopy, selectSharedCopy, writeSharedCopy } from './sharedCopy'

const PARAMETER = 'colleague'

const invitedTo = () => new URLSearchParams(location.search).get(PARAMETER)

export const isColleagueWindow = (): boolean => invitedTo() !== null

/** Opens a second browser tab on the document. */
export const openAsColleague =
  (tab: Tab): AppThunk<Promise<void>> =>
  async (dispatch, getState) => {
    try {
      // A copy that is in use may hold edits that this window has yet to take in.
      const inUse = tab.shared && !isSynced(tab) && (await readSharedCopy(tab.id))
      const written = inUse || writeSharedCopy(tab.id, selectSharedCopy(getState(), tab))
      // Sharing starts from the very state that is being written.
      dispatch(tabChanged({ id: tab.id, shared: true }))
      await written
      window.open(`?${PARAMETER}=${tab.id}`, '_blank', 'noopener')
    } catch (error) {
      notifyFailure(`Could not share “${tab.title}”`, error)
    }
  }

/** In the colleague's window: opens the document that the address names. */
export const acceptInvitation = (): AppThunk<Promise<void>> => async (dispatch, getState) => {
  const id = invitedTo()
  if (!id) return
  history.replaceState(null, '', `?${PARAMETER}`)
  if (selectTabs(getState()).some((tab) => tab.id === id)) return void dispatch(tabActivated(id))
  try {
    const copy = await readSharedCopy(id)
    if (!copy) throw new Error('It is no longer shared.')
    const { serverId } = copy
    const document = isSynced(copy) && serverId ? await dispatch(fetchDocument(serverId)) : copy
    dispatch(openInTab(document, { id, serverId, shared: true }))
  } catch (error) {
    notifyFailure('Could not open your colleague’s document', error)
  }
}
