import { persistHistory } from '@backstitch/core'
import { createStore, del, get, promisifyRequest } from 'idb-keyval'
import { addressOfScope } from '../documents/documentAddress'
import { readBody } from '../documents/files/documentFile'
import { kindOf } from '../documents/kinds'
import { notifyFailure } from '../ui/notify'
import type { AppStore } from './store'

const VERSION = 1

const table = createStore('backstitch-workspace', 'windows')

export const workspaceStorage = {
  getItem: async (key: string) => (await get<string>(key, table)) ?? null,
  removeItem: (key: string) => del(key, table),
  setItem: (key: string, value: string) =>
    table('readwrite', (rows) => {
      rows.put(value, key)
      // Left to commit by itself, a write made as the page closes may never land.
      rows.transaction.commit()
      return promisifyRequest(rows.transaction)
    }),
}

function validate(document: unknown, scope: string) {
  readBody(kindOf(addressOfScope(scope)), document)
}

/** Brings back this window's tabs, edits and histories, and keeps them stored from then on. */
export function persistWorkspace(store: AppStore, slot: string) {
  let hasFailed = false
  function onError(error: unknown) {
    hasFailed = true
    notifyFailure('Your workspace could not be loaded or stored', error)
  }
  // #region persist
  const persistence = persistHistory(store, {
    storage: workspaceStorage,
    key: slot,
    version: VERSION,
    include: ['workspace', 'drafts', 'macros', 'recording', 'preferences', 'connection'],
    // Requests that the server has yet to confirm are made after a reload.
    pending: true,
    validate,
    onError,
  })
  // #endregion
  return { ...persistence, storeNow: () => persistence.flush().then(() => !hasFailed) }
}
