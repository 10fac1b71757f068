/** Calls back when the page is hidden, and when it is left. Returns the stop function. */
export function watchPage(onHidden: () => void, onLeft: () => void): () => void {
  // Workers, servers and React Native lack these, or their methods.
  const { window, document } = globalThis as Partial<typeof globalThis>
  const onVisibilityChange = () => document?.visibilityState === 'hidden' && onHidden()
  const listen = (method: 'addEventListener' | 'removeEventListener') => {
    document?.[method]?.('visibilitychange', onVisibilityChange)
    window?.[method]?.('pagehide', onLeft)
  }
  listen('addEventListener')
  return () => listen('removeEventListener')
}
