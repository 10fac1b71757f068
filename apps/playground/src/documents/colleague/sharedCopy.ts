/*
 * Windows that edit one document meet at a shared copy in IndexedDB. In a single transaction a
 * window merges that copy into its own and writes the result back, much as a pull and a push do.
 * The transactions run one after another, so once each window has had the last one's result, all
 * hold the same document. An undo needs no care here: it is one more change to the state.
 */
import { nanoid } from '@reduxjs/toolkit'
import { createStore, update } from 'idb-keyval'
import type { AppThunk, RootState } from '../../app/store'
import { sharedCopyWritten } from '../documentActions'
import { bodyOf } from '../files/documentFile'
import { isSameJson } from '../isSameJson'
import { mergeBodies } from '../mergeBodies'
import { selectBody } from '../selectors'
import type { Exchange, SharedCopy } from '../tab'
import { selectTab, tabChanged, type Tab } from '../workspaceSlice'
import { receiveEdit } from './receiveEdit'

/** The copy is kept as text, which is far cheaper to store, and to skip, than a tree of objects. */
interface Row {
  stamp: string
  json: string
  /** The last turn of each window that has the document open. */
  turns?: Record<string, number>
}

const table = createStore('backstitch-shared', 'documents')

function selectSharedCopy(state: RootState, tab: Tab): SharedCopy {
  return { ...selectBody(state, tab), title: tab.title, serverId: tab.serverId }
}

/** Asked after every action, so it only compares references. */
export function selectHasNews(state: RootState, tab: Tab): boolean {
  const { content, pageSetup } = selectBody(state, tab)
  const left = tab.exchange?.left
  if (!left) return true
  return content !== left.content || pageSetup !== left.pageSetup || tab.serverId !== left.serverId
}

/** Takes in the others' edits and hands over ours. */
export const exchange =
  (id: string): AppThunk<Promise<void>> =>
  async (dispatch, getState) => {
    let written: Row | undefined
    function takeTurn(row: Row | undefined): Row | undefined {
      const tab = selectTab(getState(), id)
      if (!tab) return row
      const member = tab.exchange?.member ?? nanoid()
      const lastTurn = row?.turns?.[member] ?? 0
      const base = commonCopy(tab.exchange, lastTurn) ?? selectSharedCopy(getState(), tab)
      const found: SharedCopy = row && !isOurs(row, tab) ? readCopy(row) : base
      dispatch(takeIn(tab, base, found))

      const left = selectSharedCopy(getState(), selectTab(getState(), id) ?? tab)
      const next =
        row && isSameJson(left, found)
          ? row
          : (written = { stamp: nanoid(), json: JSON.stringify(left) })
      const turn = lastTurn + 1
      dispatch(tabChanged({ id, exchange: { member, turn, found, left, stamp: next.stamp } }))
      return { ...next, turns: { ...row?.turns, [member]: turn } }
    }
    await update<Row | undefined>(id, takeTurn, table)
    if (written) dispatch(sharedCopyWritten({ id, size: written.json.length }))
  }

const isOurs = (row: Row, { exchange }: Tab) => exchange && row.stamp === exchange.stamp

function readCopy(row: Row): SharedCopy {
  const { content, pageSetup, title, serverId } = JSON.parse(row.json)
  return { content, pageSetup, title, serverId }
}

/**
 * What this window and the copy last had in common. A reload can cut off the write of either the
 * copy or the workspace, and the turns tell which. If the copy is ahead, it has all of our edits.
 */
function commonCopy(exchange: Exchange | undefined, turnAtCopy: number): SharedCopy | undefined {
  if (!exchange || turnAtCopy > exchange.turn) return undefined
  return turnAtCopy === exchange.turn ? exchange.left : exchange.found
}

const takeIn =
  (tab: Tab, base: SharedCopy, theirs: SharedCopy): AppThunk =>
  (dispatch, getState) => {
    if (theirs === base) return
    const { id } = tab
    const ours = selectSharedCopy(getState(), tab)
    const merged = mergeBodies(tab, base, ours, theirs)
    const { serverId, title } = merged
    if (serverId !== ours.serverId) {
      dispatch(tabChanged({ id, serverId, title, saved: undefined, fork: undefined }))
    }
    if (merged.content !== ours.content || merged.pageSetup !== ours.pageSetup) {
      dispatch(receiveEdit(tab, bodyOf(merged)))
    }
  }

/** The copy stays for as long as a window has the document: it may have yet to take in our edits. */
export const leaveSharedCopy = (id: string, member: string): Promise<void> =>
  update<Row | undefined>(
    id,
    (row) => {
      const others = Object.entries(row?.turns ?? {}).filter(([each]) => each !== member)
      return row && others.length > 0 ? { ...row, turns: Object.fromEntries(others) } : undefined
    },
    table,
  )
