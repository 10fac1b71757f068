import { pageWindow } from '../page'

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
const LATIN = /\p{Script=Latin}/u
const OTHER_SCRIPT = /[^\p{Script=Latin}\p{Script=Common}]/u
/** What Arabic and Thai layouts give with Shift in the place of Z. */
const SHIFTED_Z_SIGNS = ['~', '(']

/** In a test, the global `navigator` may be missing, or be Node's and name the developer's machine. */
const isApple = () => /Mac|iPhone|iPad|iPod/.test(pageWindow()?.navigator?.platform ?? '')

export function platformLabels(): ShortcutLabels {
  return isApple() ? APPLE_LABELS : CONTROL_LABELS
}

/** What a key press asks for, if it is one of the platform's undo and redo shortcuts. */
export function directionOfKey(event: KeyboardEvent): Direction | undefined {
  if (!holdsOnlyShortcutModifier(event)) return
  if (isComposingKey(event)) return
  const letter = letterOf(event)
  if (letter === 'Z') return event.shiftKey ? 'redo' : 'undo'
  if (letter === 'Y' && !event.shiftKey && !isApple()) return 'redo'
}

/** Whether a key press goes to an input method. */
export function isComposingKey({ isComposing, keyCode }: KeyboardEvent): boolean {
  return isComposing || keyCode === IME_KEY_CODE
}

/** AltGr arrives as Ctrl+Alt on Windows and as a modifier of its own elsewhere. */
function holdsOnlyShortcutModifier(event: KeyboardEvent): boolean {
  const { ctrlKey, metaKey, altKey } = event
  const isHeld = isApple() ? metaKey && !ctrlKey : ctrlKey && !metaKey
  return isHeld && !altKey && !event.getModifierState('AltGraph')
}

/**
 * The Latin letter that a key stands for in a shortcut. Latin layouts move letters about, so theirs
 * counts. Other layouts have no Z, and borrow one as the browser's own undo does.
 */
function letterOf({ key, code, keyCode }: KeyboardEvent): string | undefined {
  if (LATIN.test(key)) return key.toUpperCase()
  // Firefox borrows from the user's Latin layout, so beside QWERTZ this is Z where `code` says Y.
  const borrowed = String.fromCharCode(keyCode)
  if (/[A-Z]/.test(borrowed)) return borrowed
  // With no letter to borrow, the key's place counts. Dvorak's semicolon must not pass for a Z.
  const goesByPlace = OTHER_SCRIPT.test(key) || SHIFTED_Z_SIGNS.includes(key)
  return goesByPlace ? code.replace('Key', '') : undefined
}
