export type Direction = 'undo' | 'redo'

/** The platform's keys as a menu shows them. */
export interface ShortcutLabels {
  /** `'Ctrl+Z'`, or `'⌘Z'` on Apple devices. */
  undoKeys: string
  /** `'Ctrl+Shift+Z'`, or `'⇧⌘Z'` on Apple devices. */
  redoKeys: string
}

export const CONTROL_LABELS: ShortcutLabels = { undoKeys: 'Ctrl+Z', redoKeys: 'Ctrl+Shift+Z' }
const APPLE_LABELS: ShortcutLabels = { undoKeys: '⌘Z', redoKeys: '⇧⌘Z' }

/** Safari reports the first key of a composition by this code alone, without `isComposing`. */
const IME_KEY_CODE = 229
const NON_LATIN = /[^\p{Script=Latin}\p{Script=Common}]/u

const isApple = () => /Mac|iPhone|iPad|iPod/.test(navigator.platform)

export function platformLabels(): ShortcutLabels {
  return isApple() ? APPLE_LABELS : CONTROL_LABELS
}

/** What a key press asks for, if it is one of the platform's undo and redo shortcuts. */
export function directionOfKey(event: KeyboardEvent): Direction | undefined {
  if (!holdsOnlyShortcutModifier(event)) return
  if (event.isComposing || event.keyCode === IME_KEY_CODE) return
  if (isLetter(event, 'Z')) return event.shiftKey ? 'redo' : 'undo'
  if (isLetter(event, 'Y') && !event.shiftKey && !isApple()) return 'redo'
}

/** AltGr arrives as Ctrl+Alt on Windows and as a modifier of its own elsewhere. */
function holdsOnlyShortcutModifier(event: KeyboardEvent): boolean {
  const { ctrlKey, metaKey, altKey } = event
  const isHeld = isApple() ? metaKey && !ctrlKey : ctrlKey && !metaKey
  return isHeld && !altKey && !event.getModifierState('AltGraph')
}

/** Latin layouts move letters about, so the letter counts. Others have no Z, so its place counts. */
function isLetter({ key, code, keyCode, shiftKey }: KeyboardEvent, letter: string): boolean {
  if (NON_LATIN.test(key)) return code === `Key${letter}`
  // With Shift, Arabic and Thai give punctuation there, as Dvorak does. Only `keyCode` tells which.
  if (shiftKey && !/\p{Letter}/u.test(key)) return keyCode === letter.charCodeAt(0)
  return key.toUpperCase() === letter
}
