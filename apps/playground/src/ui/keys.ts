const isApple = /Mac|iPhone|iPad/.test(navigator.platform)

/** A shortcut as a menu shows it: `Ctrl+S` or `⌘S`. */
export const shortcutName = (letter: string): string => (isApple ? `⌘${letter}` : `Ctrl+${letter}`)

/** Goes by the letter on a Latin layout, and by the key's position on any other. */
export function isShortcut(event: KeyboardEvent, letter: string): boolean {
  if (!(isApple ? event.metaKey : event.ctrlKey) || event.altKey || event.shiftKey) return false
  const isLatin = /^[ -~]$/.test(event.key)
  return isLatin ? event.key.toUpperCase() === letter : event.code === `Key${letter}`
}
