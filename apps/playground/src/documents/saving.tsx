import { saveWith, selectIsDirty } from '@backstitch/core'
import { nanoid } from '@reduxjs/toolkit'
import type { AppThunk, RootState } from '../app/store'
import { api, putDocument } from '../server/api'
import { NameDialog } from '../ui/NameDialog'
import { dismissFailure, notifyFailure } from '../ui/notify'
import { showDialog } from '../ui/showDialog'
import { scopeOf, selectDocument } from './documentAddress'
import { bodyOf, writeDocumentFile, type TitledDocument } from './files/documentFile'
import { isSynced } from './kinds'
import { selectActiveTab, selectTab, tabChanged, type Tab } from './workspaceSlice'

export function selectTitledDocument(state: RootState, tab: Tab): TitledDocument {
  const document = selectDocument(state, tab)
  if (!document) throw new Error(`“${tab.title}” is no longer open.`)
  return { kind: tab.kind, title: tab.title, ...bodyOf(document) }
}

/** Whether Save has anything to do for the document in front. */
export function selectCanSave(state: RootState): boolean {
  const tab = selectActiveTab(state)
  if (!tab) return false
  return tab.serverId === null || (!isSynced(tab) && selectIsDirty(state, scopeOf(tab)))
}

export const selectIsSaving = (state: RootState, { serverId }: Tab): boolean =>
  serverId !== null && api.endpoints.putDocument.select(serverId)(state).isLoading

/** Writes the document to the server under this id and title, and rejects if that fails. */
export const saveTo =
  (tab: Tab, serverId: string, title: string): AppThunk<Promise<void>> =>
  async (dispatch) => {
    async function save(state: RootState) {
      const document = { ...selectTitledDocument(state, tab), title }
      await dispatch(putDocument(serverId, writeDocumentFile(document))).unwrap()
      return document
    }
    const saved = await dispatch(saveWith(save, { scope: scopeOf(tab) }))
    const moved = serverId === tab.serverId ? {} : { serverId, title }
    dispatch(tabChanged({ id: tab.id, ...moved, ...(isSynced(tab) && { sent: bodyOf(saved) }) }))
  }

/** Resolves to whether the document was saved. */
export const saveDocument =
  (id: string): AppThunk<Promise<boolean>> =>
  async (dispatch, getState) => {
    const tab = selectTab(getState(), id)
    if (!tab) return false
    if (tab.serverId === null) return dispatch(saveDocumentAs(tab))
    const failure = `Could not save “${tab.title}”`
    dismissFailure(failure)
    try {
      await dispatch(saveTo(tab, tab.serverId, tab.title))
      return true
    } catch (error) {
      notifyFailure(failure, error, () => dispatch(saveDocument(id)))
      return false
    }
  }

/** Saves a copy under a new title. The tab and its history then belong to the copy. */
export const saveDocumentAs =
  (tab: Tab): AppThunk<Promise<boolean>> =>
  (dispatch) =>
    showDialog<boolean>((close) => (
      <NameDialog
        title="Save as"
        label="Title"
        initialName={tab.serverId === null ? tab.title : `${tab.title} copy`}
        onConfirm={(title) => dispatch(saveTo(tab, nanoid(), title))}
        onClose={close}
      />
    ))
