import { useEffect } from 'react'
import { useAppStore } from '../app/hooks'
import { isShortcut } from '../ui/keys'
import {
  copySelection,
  cutSelection,
  deleteSelection,
  paste,
  selectAll,
  selectHasSelection,
} from './editing'
import { isTaken } from './viewFocus'

const isForDocument = (event: Event) =>
  !isTaken(event) && !document.activeElement?.closest('[data-own-keys]')

/** Binds the keys of Cut, Copy, Paste, Delete and Select all to the document in front. */
export function useEditKeys(): void {
  const store = useAppStore()

  useEffect(() => {
    const { dispatch } = store
    const hasSelection = () => selectHasSelection(store.getState())
    const listening = new AbortController()

    /** The listener returns true when it has taken the event. */
    function on<Type extends keyof WindowEventMap>(
      type: Type,
      listener: (event: WindowEventMap[Type]) => boolean,
    ) {
      const handle = (event: WindowEventMap[Type]) => {
        if (isForDocument(event) && listener(event)) event.preventDefault()
      }
      window.addEventListener(type, handle, { signal: listening.signal })
    }

    const copyWith = (take: typeof copySelection) => (event: ClipboardEvent) => {
      if (!hasSelection()) return false
      event.clipboardData?.setData('text/plain', dispatch(take()) ?? '')
      return true
    }
    on('copy', copyWith(copySelection))
    on('cut', copyWith(cutSelection))
    on('paste', (event) => {
      dispatch(paste(event.clipboardData?.getData('text/plain') ?? ''))
      return true
    })
    on('keydown', (event) => {
      const deletes = ['Delete', 'Backspace'].includes(event.key) && hasSelection()
      if (!deletes && !isShortcut(event, 'A')) return false
      dispatch(deletes ? deleteSelection() : selectAll())
      return true
    })
    return () => listening.abort()
  }, [store])
}
