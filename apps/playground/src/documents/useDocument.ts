import { createContext, use, useCallback, useMemo } from 'react'
import { useDispatch, useSelector, useStore } from 'react-redux'
import { dispatchTo, selectDocument, type DocumentAddress } from './documentAddress'
import type { DocumentDispatch, EditorState } from './documentKind'

export const DocumentContext = createContext<DocumentAddress | null>(null)

export function useDocumentAddress(): DocumentAddress {
  const address = use(DocumentContext)
  if (!address) throw new Error('A document view must be rendered inside a DocumentContext.')
  return address
}

/** `useSelector` on the document that this view shows. */
export function useDocument<State extends EditorState, Selected>(
  selector: (state: State) => Selected,
  isEqual?: (a: Selected, b: Selected) => boolean,
): Selected {
  const address = useDocumentAddress()
  // Once the document is closed this throws, which react-redux forgives a view that then unmounts.
  return useSelector((root: object) => selector(stateOf<State>(root, address)), isEqual)
}

/** Reads the document in an event handler, without rendering on each change. */
export function useGetDocument<State extends EditorState>(): () => State {
  const address = useDocumentAddress()
  const store = useStore<object>()
  return useCallback(() => stateOf<State>(store.getState(), address), [store, address])
}

/** A stable `dispatch` to the document that this view shows. */
export function useDocumentDispatch(): DocumentDispatch {
  const address = useDocumentAddress()
  const dispatch = useDispatch<DocumentDispatch>()
  return useMemo(() => dispatchTo(address, dispatch), [address, dispatch])
}

function stateOf<State extends EditorState>(root: object, address: DocumentAddress): State {
  const state: EditorState | undefined = selectDocument(root, address)
  if (!state) throw new Error(`The document ${address.id} is not open.`)
  return state as State
}
