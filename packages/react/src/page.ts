/** The browser's window. React Native has a `window` too, but nothing to listen to on it. */
export function pageWindow(): Window | undefined {
  const hasEvents = typeof window !== 'undefined' && typeof window.addEventListener === 'function'
  return hasEvents ? window : undefined
}
