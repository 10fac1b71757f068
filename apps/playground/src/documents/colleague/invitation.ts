import { createStore, del, get, set } from 'idb-keyval'
import { preferencesChanged } from '../../app/preferencesSlice'
import type { AppThunk } from '../../app/store'
import { notifyFailure } from '../../ui/notify'
import type { TitledDocument } from '../files/documentFile'
import { isSynced } from '../kinds'
import { fetchDocument, openInTab } from '../opening'
import { compareWithSaved } from '../saving/serverVersion'
import { selectTitledDocument } from '../selectors'
import { noticeChanged, selectTab, tabActivated, tabChanged, type Tab } from '../workspaceSlice'
import { exchange } from './sharedCopy'

const PARAMETER = 'colleague'

type Invitation = Pick<Tab, 'serverId' | 'saved' | 'fork'> & { document: TitledDocument }

const invitations = createStore('backstitch-invitations', 'documents')

const invitedTo = () => new URLSearchParams(location.search).get(PARAMETER)

export const isColleagueWindow = (): boolean => invitedTo() !== null

/** Leaves what another window needs in order to join the document. */
export const invite =
  (tab: Tab): AppThunk<Promise<void>> =>
  async (dispatch, getState) => {
    const { id, serverId, saved, fork } = tab
    const document = selectTitledDocument(getState(), tab)
    await set(id, { document, serverId, saved, fork } satisfies Invitation, invitations)
    dispatch(tabChanged({ id, shared: true }))
    if (!isSynced(tab)) await dispatch(exchange(id))
  }

export const join =
  (id: string): AppThunk<Promise<void>> =>
  async (dispatch) => {
    const invitation = await get<Invitation>(id, invitations)
    if (!invitation) throw new Error('It is no longer shared.')
    const { document, serverId, saved, fork } = invitation
    if (isSynced(document)) {
      const latest = serverId ? await dispatch(fetchDocument(serverId)) : document
      dispatch(openInTab(latest, { id, serverId, shared: true }))
    } else {
      dispatch(openInTab(document, { id, serverId, saved, fork, shared: true }))
      await dispatch(exchange(id))
      dispatch(compareWithSaved(id))
    }
    await del(id, invitations)
  }

/** Opens a second browser tab on the document. */
export const openAsColleague =
  (tab: Tab): AppThunk<Promise<void>> =>
  async (dispatch) => {
    try {
      await dispatch(invite(tab))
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
  if (selectTab(getState(), id)) return void dispatch(tabActivated(id))
  try {
    await dispatch(join(id))
    dispatch(noticeChanged('colleague'))
    dispatch(preferencesChanged({ showTryIt: false }))
  } catch (error) {
    notifyFailure('Could not open your colleague’s document', error)
  }
}
