/*
 * Windows that edit one document meet at a shared copy in IndexedDB. In a single transaction a
 * window merges that copy into its own and writes the result back, much as a pull and a push do.
 * The transactions run one after another, so once each window has had the last one's result, all
 * hold the same document. An undo needs no care here: it is one more change to the state.
 */
import { mergeChanges } from '@backstitch/core'
import { nanoid } from '@reduxjs/toolkit'
import { createStore, del, get, update } from 'idb-keyval'
import type { AppStore, RootState } from '../../app/store'
import { colleagueEdited } from '../documentActions'
import { bodyOf, type TitledDocument } from '../files/documentFile'
import { kindOf } from '../kinds'
import { selectTitledDocument } from '../saving'
import { selectTab, tabChanged, type Tab } from '../workspaceSlice'

export interface SharedCopy extends TitledDocument {
  serverId: string | null
}

/** The copy is kept as text, which is far cheaper to store, and to skip, than a tree of objects. */
interface Row {
  revision: string
  /** The window that wrote it. */
  author?: string
  json: string
}

/** What this window last had in common with the others. */
export interface Link {
  /** Names this window, and stays the same across a reload. */
  slot: string
  base: SharedCopy
  revision?: string
  /** The length of the copy's text when this window last wrote it. */
  size?: number
}

const table = createStore('backstitch-shared', 'documents')

export function selectSharedCopy(state: RootState, tab: Tab): SharedCopy {
  return { ...selectTitledDocument(state, tab), serverId: tab.serverId }
}

export const isSameCopy = (a: SharedCopy, b: SharedCopy): boolean =>
  a.content === b.content && a.pageSetup === b.pageSetup && a.serverId === b.serverId

export async function readSharedCopy(id: string): Promise<SharedCopy | undefined> {
  const row = await get<Row>(id, table)
  return row && JSON.parse(row.json)
}

const toRow = (copy: SharedCopy): Row => ({ revision: nanoid(), json: JSON.stringify(copy) })

export const writeSharedCopy = (id: string, copy: SharedCopy) =>
  update(id, () => toRow(copy), table)

export const deleteSharedCopy = (id: string) => del(id, table)

/** Takes in the others' edits and hands over ours. Resolves to whether there were any of ours. */
export async function exchange(store: AppStore, id: string, link: Link): Promise<boolean> {
  let written: Partial<Link> | undefined
  await update<Row | undefined>(
    id,
    (row) => {
      const tab = selectTab(store.getState(), id)
      if (!tab) return row
      // After a reload the base is unknown. If the last word was ours, what we stored is newer.
      const resumes = link.revision === undefined && row?.author === link.slot
      const edited = resumes || !isSameCopy(link.base, selectSharedCopy(store.getState(), tab))
      if (row && !resumes && row.revision !== link.revision) takeIn(store, tab, link, row)
      const ours = selectSharedCopy(store.getState(), selectTab(store.getState(), id) ?? tab)
      if (row && !edited) {
        link.base = ours
        return row
      }
      const next = { ...toRow(ours), author: link.slot }
      written = { base: ours, revision: next.revision, size: next.json.length }
      return next
    },
    table,
  )
  // Only now: had the write failed, our edits would have looked deleted by the others.
  Object.assign(link, written)
  return written !== undefined
}

function takeIn(store: AppStore, tab: Tab, link: Link, row: Row) {
  const theirs: SharedCopy = JSON.parse(row.json)
  const ours = selectSharedCopy(store.getState(), tab)
  const merged = mergeChanges(link.base, ours, theirs, { text: kindOf(tab).scope?.text })
  const { kind, id } = tab
  if (merged.content !== ours.content || merged.pageSetup !== ours.pageSetup) {
    store.dispatch(colleagueEdited({ kind, id, body: bodyOf(merged) }))
  }
  if (merged.serverId !== ours.serverId) {
    store.dispatch(tabChanged({ id, serverId: merged.serverId, title: merged.title }))
  }
  Object.assign(link, { base: theirs, revision: row.revision })
}
