import type { Action, UnknownAction } from '@reduxjs/toolkit'
import type { DocumentDispatch, DocumentThunk, Edit, OpenDocument } from './documentKind'

/** Where an open document is: at `state.documents[kind][id]`. */
export interface DocumentAddress {
  kind: string
  id: string
}

export type DocumentsState = Record<string, Record<string, OpenDocument>>

export const scopeOf = ({ kind, id }: DocumentAddress): string => `${kind}/${id}`

export function addressOfScope(scope: string): DocumentAddress {
  const [kind = '', id = ''] = scope.split('/')
  return { kind, id }
}

export function selectDocument(state: object, { kind, id }: DocumentAddress) {
  return (state as { documents: DocumentsState }).documents[kind]?.[id]
}

export function addressOf(action: Action): DocumentAddress | undefined {
  return (action as { meta?: { document?: DocumentAddress } }).meta?.document
}

/** The document that an action edits. One without an address is for a store of that alone. */
export function editedBy<Document>(action: Action, state: unknown): Document {
  const address = addressOf(action)
  return (address ? selectDocument(state as object, address) : state) as Document
}

export function addressedTo({ kind, id }: DocumentAddress, action: UnknownAction): UnknownAction {
  return { ...action, meta: { ...(action.meta as object | undefined), document: { kind, id } } }
}

/** Wraps `dispatch` so that a kind's actions and thunks need not name their document. */
export function dispatchTo(address: DocumentAddress, dispatch: DocumentDispatch): DocumentDispatch {
  const route =
    (thunk: DocumentThunk<unknown>): DocumentThunk<unknown> =>
    (inner, getState, extra) =>
      thunk(dispatchTo(address, inner), getState, extra)
  return ((edit: Edit) =>
    typeof edit === 'function'
      ? dispatch(route(edit))
      : dispatch(addressedTo(address, edit))) as DocumentDispatch
}
