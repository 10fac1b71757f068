import { useEffect } from 'react'
import { selectDraftNames } from '../documents/drafts/draftsSlice'
import { chooseDocument } from '../documents/OpenDialog'
import { saveDocument, selectCanSave } from '../documents/saving/save'
import { selectActiveTab } from '../documents/workspaceSlice'
import { isShortcut } from '../ui/keys'
import { useAppStore } from './hooks'

/** A field that holds a draft hands it over as the focus leaves, as it does for a click on Save. */
function commitField() {
  const field = document.activeElement as HTMLElement | null
  field?.blur()
  field?.focus()
}

/** Binds Ctrl+S and Ctrl+O. */
export function useFileKeys(): void {
  const store = useAppStore()

  useEffect(() => {
    function onKeyDown(event: KeyboardEvent) {
      const saves = isShortcut(event, 'S')
      if (!saves && !isShortcut(event, 'O')) return
      event.preventDefault()
      if (event.repeat || document.querySelector('dialog[open]')) return
      const tab = selectActiveTab(store.getState())
      if (saves && tab && selectDraftNames(store.getState(), tab.id).length > 0) commitField()
      if (!saves) void store.dispatch(chooseDocument())
      else if (tab && selectCanSave(store.getState())) void store.dispatch(saveDocument(tab.id))
    }
    window.addEventListener('keydown', onKeyDown, true)
    return () => window.removeEventListener('keydown', onKeyDown, true)
  }, [store])
}
