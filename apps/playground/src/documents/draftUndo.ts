/* A draft that is built step by step, such as a polygon, has Undo and Redo while it is in sight. */
import { useUndo, type UndoControls } from '@backstitch/react'
import { useEffect, useSyncExternalStore } from 'react'
import { isShortcut } from '../ui/keys'
import { observable } from '../ui/observable'
import { isTaken } from './viewFocus'

/** Both panes may show the same draft. */
const offers = observable<UndoControls[]>([])

/** Takes over the buttons, the menu items and the keys. The controls must be memoised. */
export function useDraftUndo(controls: UndoControls | undefined): void {
  useEffect(() => {
    if (!controls) return
    const { undo, redo } = controls
    function onKeyDown(event: KeyboardEvent) {
      const isRedo = isShortcut(event, 'Y') || isShortcut(event, 'Z', { shift: true })
      if (isTaken(event) || !(isRedo || isShortcut(event, 'Z'))) return
      // `useUndoShortcuts` hears the key later, on the window, and leaves a prevented one alone.
      event.preventDefault()
      if (isRedo) redo()
      else undo()
    }
    offers.set([...offers.get(), controls])
    document.addEventListener('keydown', onKeyDown)
    return () => {
      offers.set(offers.get().filter((other) => other !== controls))
      document.removeEventListener('keydown', onKeyDown)
    }
  }, [controls])
}

/** `useUndo` for the draft in sight, or else for the document. */
export function useUndoInSight(): UndoControls {
  const ofDocument = useUndo()
  return useSyncExternalStore(offers.subscribe, () => offers.get()[0]) ?? ofDocument
}
