import { useEffect } from 'react'
import { chooseDocument } from '../documents/OpenDialog'
import { saveDocument, selectCanSave } from '../documents/saving/save'
import { selectActiveTab } from '../documents/workspaceSlice'
import { isShortcut } from '../ui/keys'
import { useAppStore } from './hooks'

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
      if (!saves) void store.dispatch(chooseDocument())
      else if (tab && selectCanSave(store.getState())) void store.dispatch(saveDocument(tab.id))
    }
    window.addEventListener('keydown', onKeyDown, true)
    return () => window.removeEventListener('keydown', onKeyDown, true)
  }, [store])
}
