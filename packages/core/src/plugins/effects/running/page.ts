// A browser cuts off a page's requests as that closes. Firefox and Safari do so before `pagehide`.
import { watchPage, type PageWatch } from '../../base'

export interface CallingPage extends PageWatch {
  /** Whether a request that fails now may have been cut off, rather than refused. */
  mayBeClosing(): boolean
  /** The listener for `beforeunload` can keep a page out of the back/forward cache, so it comes and goes. */
  setCalling(isCalling: boolean): void
}

/** No event says that the user has chosen to stay. */
const STAYS_AFTER = 3000

export function watchCallingPage(onChange: () => void): CallingPage {
  const { window } = globalThis as Partial<typeof globalThis>
  const page = watchPage(onChange)
  let unloading: ReturnType<typeof setTimeout> | undefined
  const onBeforeUnload = () => {
    clearTimeout(unloading)
    unloading = setTimeout(() => {
      unloading = undefined
      onChange()
    }, STAYS_AFTER)
  }
  return {
    ...page,
    mayBeClosing: () => page.isLeft() || unloading !== undefined,
    setCalling: (isCalling) =>
      window?.[isCalling ? 'addEventListener' : 'removeEventListener']?.(
        'beforeunload',
        onBeforeUnload,
      ),
  }
}
