import { jump, redo, revert, toggleUndo, undo } from '@backstitch/core'
import { addListener, isAnyOf, type UnknownAction } from '@reduxjs/toolkit'
import type { AppStore } from '../../app/store'
import { api } from '../../server/api'
import { connected, selectConnection, selectIsOffline } from '../../server/connectionSlice'
import type { Stored } from '../../server/protocol'
import { notifyFailure } from '../../ui/notify'
import { colleagueEdited, documentOpened, sharedCopyWritten } from '../documentActions'
import { isSynced } from '../kinds'
import { compareWithSaved, learnVersion } from '../saving/serverVersion'
import { selectTab, selectTabs, tabChanged, type Tab } from '../workspaceSlice'
import { followServer } from './followServer'
import { serialTask } from './serialTask'
import { exchange, selectHasNews } from './sharedCopy'

/** What the windows tell each other. A real server would push the last two. */
type Notice =
  | { about: 'sharedCopy'; id: string }
  | { about: 'patch'; serverId: string }
  | { about: 'save'; serverId: string; stored: Stored }

/** An exchange costs time in step with the document's size, so large ones are exchanged less often. */
const restAfterExchange = (size = 0) => Math.min(Math.max(size / 1000, 100), 2000)

export const usesSharedCopy = (tab: Tab): boolean => tab.shared && !isSynced(tab)

/** Keeps this window's documents in step with those of other windows. Returns the stop function. */
export function followColleagues(store: AppStore): () => void {
  const channel = new BroadcastChannel('backstitch-playground')
  const tabs = () => selectTabs(store.getState())
  const { markStale, stop: stopFollowingServer } = followServer(store)
  const shared = followSharedCopies(store)

  channel.onmessage = ({ data: notice }: MessageEvent<Notice>) => {
    const { isOffline, pollEvery } = selectConnection(store.getState())
    if (isOffline) return
    if (notice.about === 'sharedCopy') return shared.pull(notice.id)
    if (notice.about === 'patch') return void (pollEvery === 0 && markStale(notice.serverId))
    const tab = tabs().find(({ serverId }) => serverId === notice.serverId)
    if (!tab || isSynced(tab)) return
    store.dispatch(learnVersion(tab, notice.stored)).catch(() => markStale(notice.serverId))
  }

  function react(action: UnknownAction) {
    const notice = noticeOf(action)
    if (notice) channel.postMessage(notice)
    if (sharedCopyWritten.match(action)) shared.sizes.set(action.payload.id, action.payload.size)
    markStale(outdatedServerId(action))
    for (const tab of connected.match(action) ? tabs() : []) {
      markStale(tab.serverId)
      shared.pull(tab.id)
    }
    if (!mayReachSavedVersion(action)) return
    for (const tab of tabs()) if (tab.shared || tab.fork) store.dispatch(compareWithSaved(tab.id))
  }

  const stopReacting = store.dispatch(addListener({ predicate: () => true, effect: react }))
  const unsubscribe = store.subscribe(shared.push)

  return () => {
    stopReacting()
    stopFollowingServer()
    unsubscribe()
    channel.close()
  }
}

function noticeOf(action: UnknownAction): Notice | undefined {
  const { putDocument, patchDocument } = api.endpoints
  if (sharedCopyWritten.match(action)) return { about: 'sharedCopy', id: action.payload.id }
  if (patchDocument.matchFulfilled(action)) {
    return { about: 'patch', serverId: action.meta.arg.originalArgs.id }
  }
  if (putDocument.matchFulfilled(action) && !action.payload.isStale) {
    return { about: 'save', serverId: action.meta.arg.originalArgs.id, stored: action.payload }
  }
}

/** The document of which this action shows that the server may have more than this window. */
function outdatedServerId(action: UnknownAction): string | null | undefined {
  if (api.endpoints.patchDocument.matchFulfilled(action) && action.payload.isBehind) {
    return action.meta.arg.originalArgs.id
  }
  // A tab that joins a colleague, or follows their Save as, may have missed the news of a save.
  if (documentOpened.match(action) && action.payload.tab.shared) return action.payload.tab.serverId
  if (tabChanged.match(action) && !action.payload.saved) return action.payload.serverId
}

const mayReachSavedVersion = isAnyOf(undo, redo, toggleUndo, jump, revert, colleagueEdited)

export const tryExchange = (store: AppStore, { id, title }: Tab): Promise<void> =>
  store
    .dispatch(exchange(id))
    .catch((error) => notifyFailure(`Could not share the edits to “${title}”`, error))

function followSharedCopies(store: AppStore) {
  const exchanges = new Map<string, () => void>()
  const sizes = new Map<string, number>()

  function run(tab: Tab) {
    if (selectIsOffline(store.getState())) return
    const rest = () => restAfterExchange(sizes.get(tab.id))
    const task = exchanges.get(tab.id) ?? serialTask(() => tryExchange(store, tab), rest)
    exchanges.set(tab.id, task)
    task()
  }

  return {
    sizes,
    pull(id: string) {
      const tab = selectTab(store.getState(), id)
      if (tab && usesSharedCopy(tab)) run(tab)
    },
    push() {
      const state = store.getState()
      for (const tab of selectTabs(state)) {
        if (usesSharedCopy(tab) && selectHasNews(state, tab)) run(tab)
      }
    },
  }
}
