import { transaction } from '@backstitch/core'
import type { AppThunk, RootState } from '../app/store'
import { notify, notifyFailure } from '../ui/notify'
import { dispatchTo, selectDocument } from './documentAddress'
import type { DocumentDispatch, DocumentKind, DocumentThunk, Edit } from './documentKind'
import type { OpenDocument } from './documentKind'
import { withLineFeeds } from './files/decodeText'
import { kindOf } from './kinds'
import { selectActiveTab } from './workspaceSlice'

/** For Paste in a browser that does not let a menu read the clipboard. */
let lastCopied = ''

export const applyEdit =
  (edit: Edit): DocumentThunk =>
  (dispatch) =>
    void dispatch(edit as DocumentThunk)

/** A thunk that acts on the document in front, if there is one. */
export function onActiveDocument<Result>(
  act: (dispatch: DocumentDispatch, kind: DocumentKind, document: OpenDocument) => Result,
): AppThunk<Result | undefined> {
  return (dispatch, getState) => {
    const tab = selectActiveTab(getState())
    const document = tab && selectDocument(getState(), tab)
    return document && act(dispatchTo(tab, dispatch as DocumentDispatch), kindOf(tab), document)
  }
}

export function selectHasSelection(state: RootState): boolean {
  const tab = selectActiveTab(state)
  const document = tab && selectDocument(state, tab)
  return tab !== undefined && document !== undefined && kindOf(tab).edit.hasSelection(document)
}

/** Returns the text for the clipboard. */
export const copySelection = () =>
  onActiveDocument((_, { edit }, document) => (lastCopied = edit.copy(document)))

export const cutSelection = () =>
  onActiveDocument((dispatch, { edit }, document) => {
    lastCopied = edit.copy(document)
    dispatch(transaction('Cut', (inner) => inner(applyEdit(edit.remove(document)))))
    return lastCopied
  })

export const deleteSelection = () =>
  onActiveDocument((dispatch, { edit }, document) => dispatch(applyEdit(edit.remove(document))))

export const selectAll = () =>
  onActiveDocument((dispatch, { edit }, document) => dispatch(applyEdit(edit.selectAll(document))))

export const paste = (text: string) =>
  onActiveDocument((dispatch, kind, document) => {
    try {
      const edit = kind.edit.paste(withLineFeeds(text), document)
      if (edit) dispatch(applyEdit(edit))
      else notify(`The clipboard holds nothing for a ${kind.name.toLowerCase()}.`)
    } catch (error) {
      notifyFailure('Could not paste', error)
    }
  })

export async function writeClipboard(text: string | undefined): Promise<void> {
  try {
    if (text !== undefined) await navigator.clipboard.writeText(text)
  } catch {
    notify('The browser refused the clipboard, so only this editor’s Paste has the copy.')
  }
}

export async function readClipboard(): Promise<string> {
  try {
    return await navigator.clipboard.readText()
  } catch {
    return lastCopied
  }
}
