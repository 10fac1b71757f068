import { addListener, isAnyOf } from '@reduxjs/toolkit'
import type { AppStore, AppThunk, RootState } from '../../app/store'
import { getDocument, mayPass } from '../../server/api'
import { connected, connectionChanged } from '../../server/connectionSlice'
import { selectConnection, selectIsOffline } from '../../server/connectionSlice'
import { isSynced } from '../kinds'
import { learnVersion } from '../saving/serverVersion'
import { selectBody } from '../selectors'
import { selectTab, selectTabs } from '../workspaceSlice'
import { noteEdit } from './receiveEdit'
import { refreshDocument } from './refreshDocument'
import { serialTask } from './serialTask'

const REST_MS = 250

/** Learns what the server holds of a document. Resolves to false if it has to be tried again. */
const checkServer =
  (serverId: string): AppThunk<Promise<boolean>> =>
  async (dispatch, getState) => {
    const tab = selectTabs(getState()).find((open) => open.serverId === serverId)
    if (!tab) return true
    try {
      if (isSynced(tab)) {
        await dispatch(refreshDocument({ kind: tab.kind, id: tab.id, serverId })).unwrap()
      } else await dispatch(learnVersion(tab, await dispatch(getDocument(serverId)).unwrap()))
      return true
    } catch (error) {
      return !mayPass(error)
    }
  }

/** `markStale` is for a document that may have changed on the server. */
export function followServer({ dispatch, getState }: AppStore) {
  const stale = new Set<string>()

  const run = serialTask(
    async () => {
      for (const serverId of [...stale]) {
        stale.delete(serverId)
        if (!(await dispatch(checkServer(serverId)))) markStale(serverId)
      }
    },
    () => REST_MS,
  )

  function markStale(serverId: string | null | undefined) {
    if (!serverId || selectIsOffline(getState())) return
    stale.add(serverId)
    run()
  }

  const stopPolling = dispatch(
    addListener({
      matcher: isAnyOf(connected, connectionChanged),
      async effect(_, { cancelActiveListeners, delay }) {
        cancelActiveListeners()
        const { pollEvery } = selectConnection(getState())
        while (pollEvery > 0) {
          await delay(pollEvery)
          for (const tab of selectTabs(getState()).filter(isSynced)) markStale(tab.serverId)
        }
      },
    }),
  )

  const stopNoting = dispatch(
    addListener({
      actionCreator: refreshDocument.fulfilled,
      effect({ meta }, { getOriginalState }) {
        const tab = selectTab(getState(), meta.arg.id)
        if (tab) dispatch(noteEdit(tab, selectBody(getOriginalState() as RootState, tab)))
      },
    }),
  )

  function stop() {
    stopPolling({ cancelActive: true })
    stopNoting()
  }
  return { markStale, stop }
}
