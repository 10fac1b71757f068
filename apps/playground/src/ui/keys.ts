const isApple = /Mac|iPhone|iPad/.test(globalThis.navigator?.platform)

/** A shortcut as a menu shows it: `Ctrl+S` or `⌘S`. */
export const shortcutName = (letter: string): string => (isApple ? `⌘${letter}` : `Ctrl+${letter}`)

/** Goes by the letter on a Latin layout, and by the key's position on any other. */
export function isShortcut(event: KeyboardEvent, letter: string, { shift = false } = {}): boolean {
  const isHeld = isApple ? event.metaKey : event.ctrlKey
  if (!isHeld || event.altKey || event.shiftKey !== shift) return false
  const isLatin = /^[ -~]$/.test(event.key)
  return isLatin ? event.key.toUpperCase() === letter : event.code === `Key${letter}`
}
