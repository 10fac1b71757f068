import { addListener, isAnyOf } from '@reduxjs/toolkit'
import type { AppStore } from '../../app/store'
import { api } from '../../server/api'
import { notifyFailure } from '../../ui/notify'
import { isSynced } from '../kinds'
import { selectTabs, tabChanged, type Tab } from '../workspaceSlice'
import { acceptSave, catchUp } from './followServer'
import { serialTask } from './serialTask'
import { deleteSharedCopy, exchange, isSameCopy, selectSharedCopy, type Link } from './sharedCopy'

/** The windows tell each other only where to look: at a shared copy, or at the server. */
type Notice = { sharedId: string } | { serverId: string }

const SERVER_REST_MS = 250

/** An exchange costs time in step with the document's size, so large ones are exchanged less often. */
const restAfterExchange = ({ size = 0 }: Link) => Math.min(Math.max(size / 1000, 100), 2000)

/** Keeps this window's documents in step with those of other windows. Returns the stop function. */
export function followColleagues(store: AppStore, slot: string): () => void {
  const channel = new BroadcastChannel('backstitch-playground')
  let stopped = false
  const announce = (notice: Notice) => stopped || channel.postMessage(notice)
  const checkServer = followServer(store)
  const shared = followSharedCopies(store, slot, (sharedId) => announce({ sharedId }))

  channel.onmessage = ({ data }: MessageEvent<Notice>) =>
    'sharedId' in data ? shared.pull(data.sharedId) : checkServer(data.serverId)

  const { putDocument, patchDocument } = api.endpoints
  const stopAnnouncing = store.dispatch(
    addListener({
      matcher: isAnyOf(putDocument.matchFulfilled, patchDocument.matchFulfilled),
      effect(action) {
        const { meta } = action as unknown as { meta: { arg: { originalArgs: { id: string } } } }
        announce({ serverId: meta.arg.originalArgs.id })
      },
    }),
  )
  // The news of a colleague's Save as comes before the tab knows its new id.
  const stopWatchingIds = store.dispatch(
    addListener({
      actionCreator: tabChanged,
      effect: ({ payload }) => void (payload.serverId && checkServer(payload.serverId)),
    }),
  )
  const unsubscribe = store.subscribe(shared.push)
  shared.push()
  for (const tab of selectTabs(store.getState())) {
    if (isSynced(tab) && tab.serverId) checkServer(tab.serverId)
  }

  return () => {
    stopped = true
    stopAnnouncing()
    stopWatchingIds()
    unsubscribe()
    channel.close()
  }
}

function followSharedCopies(store: AppStore, slot: string, announce: (id: string) => void) {
  const links = new Map<string, Link & { run(): void }>()

  function connect(tab: Tab) {
    const task = (): Promise<void> =>
      exchange(store, tab.id, link).then(
        (wrote) => void (wrote && announce(tab.id)),
        (error) => notifyFailure(`Could not share the edits to “${tab.title}”`, error),
      )
    const link: Link & { run(): void } = {
      slot,
      base: selectSharedCopy(store.getState(), tab),
      run: serialTask(task, (): number => restAfterExchange(link)),
    }
    links.set(tab.id, link)
    link.run()
  }

  return {
    pull: (id: string) => links.get(id)?.run(),
    /** Runs after every action, so it only compares references. */
    push() {
      const state = store.getState()
      const tabs = selectTabs(state).filter((tab) => tab.shared && !isSynced(tab))
      for (const tab of tabs) {
        const link = links.get(tab.id)
        if (!link) connect(tab)
        else if (!isSameCopy(link.base, selectSharedCopy(state, tab))) link.run()
      }
      for (const id of links.keys()) {
        if (tabs.some((tab) => tab.id === id)) continue
        links.delete(id)
        // A window that still has the document open writes the copy anew.
        void deleteSharedCopy(id)
      }
    },
  }
}

/** Gives the function to call when a document has changed on the server. */
function followServer(store: AppStore): (serverId: string) => void {
  const stale = new Set<string>()

  async function check(serverId: string): Promise<boolean> {
    const tab = selectTabs(store.getState()).find((open) => open.serverId === serverId)
    if (!tab) return true
    return store.dispatch((isSynced(tab) ? catchUp : acceptSave)(tab, serverId)).catch(() => false)
  }

  const run = serialTask(
    async () => {
      for (const serverId of [...stale]) {
        stale.delete(serverId)
        if (!(await check(serverId))) markStale(serverId)
      }
    },
    () => SERVER_REST_MS,
  )

  function markStale(serverId: string) {
    stale.add(serverId)
    run()
  }
  return markStale
}
