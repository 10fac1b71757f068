// Rich-text editors listen on their editable element. There they cancel every undo key, even with
// their history off, and with it on they undo for themselves.
import { isMarkedForStore } from './textFields'

/** What an event says of a key that the browser cannot name. */
const UNKNOWN_KEY = { key: 'Unidentified', code: '', keyCode: 0, which: 0 }

/** By the attribute, since jsdom has no `isContentEditable`. */
function isEditor(node: EventTarget | null): boolean {
  const element = node as Partial<Element> | null
  return !!element?.matches?.('[contenteditable]:not([contenteditable=false])')
}

/** Whether an event that is meant for the store passes an editor, as from a checkbox inside one. */
export function passesMarkedEditor(event: Event): boolean {
  return isMarkedForStore(event) && event.composedPath().some(isEditor)
}

/**
 * Makes a key unknown to the listeners on editable elements, and to no others. Stopping the event
 * would also keep it from the app's `onKeyDown`, which has the right to take it first.
 */
export function hideFromEditors(event: KeyboardEvent): void {
  for (const [name, unknown] of Object.entries(UNKNOWN_KEY)) {
    const known = event[name as keyof typeof UNKNOWN_KEY]
    const get = () => (isEditor(event.currentTarget) ? unknown : known)
    Object.defineProperty(event, name, { get, configurable: true })
  }
}
