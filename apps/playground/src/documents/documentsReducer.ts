import type { UnknownAction } from '@reduxjs/toolkit'
import { copyWithStructuralSharing } from '@reduxjs/toolkit/query'
import { defaultPageSetup, pageSetupReducer } from '../printing/pageSetup'
import { refreshDocument } from './colleague/refreshDocument'
import { addressOf, type DocumentAddress, type DocumentsState } from './documentAddress'
import {
  colleagueEdited,
  documentClosed,
  documentOpened,
  documentReverted,
  savedPointLost,
} from './documentActions'
import type { DocumentKind, OpenDocument } from './documentKind'
import { kindOf, kinds } from './kinds'

const initialState: DocumentsState = Object.fromEntries(kinds.map(({ id }) => [id, {}]))

export function emptyDocument(kind: DocumentKind): OpenDocument {
  return { ...kind.reducer(undefined, { type: 'documents/created' }), pageSetup: defaultPageSetup }
}

/** Holds the open documents, and hands each addressed action to the reducer of its kind. */
export function documentsReducer(state = initialState, action: UnknownAction): DocumentsState {
  if (documentOpened.match(action)) {
    const { tab, body } = action.payload
    return put(state, tab, { ...emptyDocument(kindOf(tab)), ...body })
  }
  if (documentClosed.match(action)) {
    const { kind, id } = action.payload
    const others = Object.entries(state[kind] ?? {}).filter(([key]) => key !== id)
    return { ...state, [kind]: Object.fromEntries(others) }
  }
  if (documentReverted.match(action)) {
    const { payload } = action
    return edit(state, payload, () => ({ ...emptyDocument(kindOf(payload)), ...payload.body }))
  }
  if (colleagueEdited.match(action)) {
    const { payload } = action
    return edit(state, payload, (old) => ({ ...reduce(payload, old, action), ...payload.body }))
  }
  if (refreshDocument.fulfilled.match(action)) {
    const { payload, meta } = action
    return edit(state, meta.arg, (old) => copyWithStructuralSharing(old, { ...old, ...payload }))
  }
  if (savedPointLost.match(action)) {
    return edit(state, action.payload, (old) => ({
      ...old,
      savedPointsLost: (old.savedPointsLost ?? 0) + 1,
    }))
  }
  const address = addressOf(action)
  return address ? edit(state, address, (old) => reduce(address, old, action)) : state
}

function reduce(address: DocumentAddress, old: OpenDocument, action: UnknownAction): OpenDocument {
  const editorState = { content: old.content, selection: old.selection }
  const edited = kindOf(address).reducer(editorState, action)
  const pageSetup = pageSetupReducer(old.pageSetup, action)
  return edited === editorState && pageSetup === old.pageSetup
    ? old
    : { ...old, ...edited, pageSetup }
}

/** A late action, such as a reply from the server, may find its document closed. */
function edit(
  state: DocumentsState,
  address: DocumentAddress,
  change: (document: OpenDocument) => OpenDocument,
): DocumentsState {
  const old = state[address.kind]?.[address.id]
  const next = old && change(old)
  return next && next !== old ? put(state, address, next) : state
}

function put(state: DocumentsState, { kind, id }: DocumentAddress, document: OpenDocument) {
  return { ...state, [kind]: { ...state[kind], [id]: document } }
}
