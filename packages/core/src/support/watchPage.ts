export interface PageWatch {
  /** Whether nobody sees the page, so that it may be closed without another event. */
  isHidden(): boolean
  /** Whether it is being closed, or lies in the back/forward cache. */
  isLeft(): boolean
  stop(): void
}

/** Calls back when the page is hidden or left, and when it is shown again. */
export function watchPage(onChange: () => void): PageWatch {
  // Workers, servers and React Native lack these, or their methods.
  const { window, document } = globalThis as Partial<typeof globalThis>
  let isLeft = false
  const onEvent = ({ type }: Event) => {
    // Chromium hides a page after it has been left.
    if (type !== 'visibilitychange') isLeft = type === 'pagehide'
    onChange()
  }
  const listen = (method: 'addEventListener' | 'removeEventListener') => {
    document?.[method]?.('visibilitychange', onEvent)
    window?.[method]?.('pagehide', onEvent)
    window?.[method]?.('pageshow', onEvent)
  }
  listen('addEventListener')
  return {
    isHidden: () => isLeft || document?.visibilityState === 'hidden',
    isLeft: () => isLeft,
    stop: () => listen('removeEventListener'),
  }
}
