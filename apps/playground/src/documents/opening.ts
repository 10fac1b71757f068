import { nanoid } from '@reduxjs/toolkit'
import type { AppThunk } from '../app/store'
import { api, getDocument, putDocument } from '../server/api'
import { notifyFailure } from '../ui/notify'
import { documentOpened } from './documentActions'
import type { DocumentKind } from './documentKind'
import { emptyDocument } from './documentsReducer'
import {
  bodyOf,
  readDocumentFile,
  writeDocumentFile,
  type TitledDocument,
} from './files/documentFile'
import { isSynced, kindOf } from './kinds'
import { noticeChanged, selectTabs, tabActivated, type Tab } from './workspaceSlice'

/** The action that shows a document in a new tab. */
export function openInTab(document: TitledDocument, options: Partial<Tab> = {}) {
  const body = bodyOf(document)
  const tab: Tab = {
    id: nanoid(),
    kind: document.kind,
    title: document.title,
    serverId: null,
    views: [kindOf(document).views[0].id],
    shared: false,
    ...options,
  }
  return documentOpened({ tab, body })
}

type Fetched = TitledDocument & { revision: number }

export const fetchDocument =
  (serverId: string): AppThunk<Promise<Fetched>> =>
  async (dispatch) => {
    const { file, revision } = await dispatch(getDocument(serverId)).unwrap()
    return { ...readDocumentFile(file), revision }
  }

export function openFetched(serverId: string, fetched: Fetched, options: Partial<Tab> = {}) {
  const saved = { revision: fetched.revision, body: bodyOf(fetched) }
  return openInTab(fetched, { serverId, ...(!isSynced(fetched) && { saved }), ...options })
}

/** Opens a document that the server has not seen. A synced one must be there before any edit. */
export const addDocument =
  (document: TitledDocument, id = nanoid()): AppThunk<Promise<void>> =>
  async (dispatch) => {
    const serverId = isSynced(document) ? nanoid() : null
    if (serverId) {
      const file = writeDocumentFile(document)
      await dispatch(putDocument({ id: serverId, file, savedBy: id })).unwrap()
    }
    dispatch(openInTab(document, { id, serverId }))
  }

export const newDocument =
  (kind: DocumentKind): AppThunk<Promise<void>> =>
  async (dispatch, getState) => {
    const { tabs, recent } = getState().workspace
    const taken = new Set([...tabs, ...recent].map(({ title }) => title))
    let number = 1
    while (taken.has(`${kind.name} ${number}`)) number++
    const title = `${kind.name} ${number}`
    try {
      await dispatch(addDocument({ ...bodyOf(emptyDocument(kind)), kind: kind.id, title }))
    } catch (error) {
      notifyFailure(`Could not create “${title}”`, error, () => dispatch(newDocument(kind)))
    }
  }

/** Opens a document from the server, or goes to its tab if it has one. */
export const openDocument =
  (serverId: string, title: string): AppThunk<Promise<void>> =>
  async (dispatch, getState) => {
    const findTab = () => selectTabs(getState()).find((tab) => tab.serverId === serverId)
    try {
      const document = findTab() ? undefined : await dispatch(fetchDocument(serverId))
      // A second request for it may have opened it in the meantime.
      const tab = findTab()
      if (tab) dispatch(tabActivated(tab.id))
      else if (document) dispatch(openFetched(serverId, document))
    } catch (error) {
      const retry = () => dispatch(openDocument(serverId, title))
      notifyFailure(`Could not open “${title}”`, error, retry)
    }
  }

const LATEST_COUNT = 3

/** Gives a new second window the documents that were saved last, and says why. */
export const welcomeSecondWindow = (): AppThunk<Promise<void>> => async (dispatch) => {
  dispatch(noticeChanged('second'))
  const listing = dispatch(api.endpoints.listDocuments.initiate())
  const { data = [], error } = await listing
  listing.unsubscribe()
  if (error) notifyFailure('Could not list your documents', error)
  for (const { id, title } of data.slice(0, LATEST_COUNT).reverse()) {
    await dispatch(openDocument(id, title))
  }
}
