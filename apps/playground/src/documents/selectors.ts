import { selectStatus } from '@backstitch/core'
import type { RootState } from '../app/store'
import { api } from '../server/api'
import { scopeOf, selectDocument } from './documentAddress'
import { selectRefused } from './drafts/refusedText'
import { bodyOf, type DocumentBody, type TitledDocument } from './files/documentFile'
import { selectTab, type Tab } from './workspaceSlice'

export function selectBody(state: RootState, tab: Tab): DocumentBody {
  const document = selectDocument(state, tab)
  if (!document) throw new Error(`“${tab.title}” is no longer open.`)
  return bodyOf(document)
}

export function selectTitledDocument(state: RootState, tab: Tab): TitledDocument {
  return { kind: tab.kind, title: tab.title, ...selectBody(state, tab) }
}

export const selectHasRequests = (state: RootState, tab: Tab): boolean =>
  selectStatus(state, scopeOf(tab)).pendingEffects > 0

/** Whether a save, or an edit to a synced document, has yet to be answered by the server. */
export function selectIsSaving(state: RootState, id: string): boolean {
  const tab = selectTab(state, id)
  if (!tab?.serverId) return false
  return (
    selectHasRequests(state, tab) || api.endpoints.putDocument.select(tab.serverId)(state).isLoading
  )
}

/** What the status bar says. */
export function selectSaveState(state: RootState, tab: Tab) {
  const { isRetrying, isDirty } = selectStatus(state, scopeOf(tab))
  if (isRetrying) return 'Waiting for the server…'
  if (selectIsSaving(state, tab.id)) return 'Saving…'
  if (isDirty || selectRefused(state, tab.id)) return 'Unsaved changes'
  return tab.serverId === null ? 'Not saved yet' : 'Saved'
}
