/* Time, requests and messages between windows, each under the test's control. */
import { createStore, get } from 'idb-keyval'
import { afterEach, beforeEach, vi } from 'vitest'
import { refusesEdit, travel } from '../src/server/conditions'
import { UNDO_TOAST_MS } from '../src/tasks/tasksSlice'

export const serverTable = createStore('backstitch-server', 'documents')

export const contentOnServer = async (serverId) => (await get(serverId, serverTable)).file.content

/** The requests that are on their way, each as the function that lets it through or fails it. */
export const requests = []
const channels = []

/** Delivers as the real one does, but within a known number of turns. */
class Channel {
  constructor() {
    channels.push(this)
  }
  postMessage(data) {
    for (const other of channels) {
      if (other !== this) setImmediate(() => other.onmessage?.({ data: structuredClone(data) }))
    }
  }
  close() {
    this.onmessage = undefined
  }
}

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] })
  vi.stubGlobal('BroadcastChannel', Channel)
})
afterEach(() => vi.useRealTimers())

/** Lets storage and messages finish, with no time passing. */
export async function idle() {
  for (let turn = 0; turn < 60; turn++) await new Promise(setImmediate)
}

export async function pass(milliseconds) {
  await vi.advanceTimersByTimeAsync(milliseconds)
  await idle()
}

export const holdRequests = () =>
  vi.mocked(travel).mockImplementation(() => new Promise((resolve) => requests.push(resolve)))

export function letRequestsThrough() {
  vi.mocked(travel).mockResolvedValue(true)
  vi.mocked(refusesEdit).mockReset()
}

export const refuseNextEdit = () => vi.mocked(refusesEdit).mockReturnValueOnce(true)

export function resetNetwork() {
  for (const channel of channels.splice(0)) channel.close()
  requests.length = 0
  vi.clearAllTimers()
  letRequestsThrough()
}

export async function settle() {
  letRequestsThrough()
  for (const arrive of requests.splice(0)) arrive(true)
  for (let round = 0; round < 6; round++) await pass(250)
  // A deletion waits for its toast.
  await pass(UNDO_TOAST_MS)
  for (let round = 0; round < 6; round++) await pass(250)
}
