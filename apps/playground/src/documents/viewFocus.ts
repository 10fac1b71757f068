/*
 * A view that is worked by keys, such as a canvas, marks the element that takes them with
 * `data-takes-keys`. The focus comes back to it from wherever those keys would be lost.
 */
import { useEffect } from 'react'

const TAKES_KEYS = '[data-takes-keys]'

const TEXT_FIELD =
  'textarea, [contenteditable], input:not([type=checkbox], [type=radio], [type=range], [type=color])'

/** Text fields have their own keys, and what is behind a dialog or menu is left alone. */
export function isTaken(event: Event): boolean {
  const elsewhere = `${TEXT_FIELD}, dialog, [role=menu]`
  return event.defaultPrevented || Boolean(document.activeElement?.closest(elsewhere))
}

let lastPane: Element | null = null

/** The marked element of the pane that had the focus last. */
export function viewInUse(): HTMLElement | null {
  return (lastPane?.isConnected ? lastPane : document).querySelector(TAKES_KEYS)
}

function focusView() {
  if (document.querySelector('[role=menu], dialog[open]')) return
  viewInUse()?.focus({ preventScroll: true })
}

/** A button that was pressed by key keeps the focus, and so does a panel with keys of its own. */
function afterClick({ detail, target }: MouseEvent) {
  const isCommand = detail > 0 && (target as Element).closest('button, [role^=menuitem]')
  const isIdle = document.activeElement?.matches('body, button:not([data-own-keys] *)')
  if (isCommand && isIdle) focusView()
}

export function useViewFocus(): void {
  useEffect(() => {
    let focused: Element | undefined
    function onFocus({ target }: FocusEvent) {
      focused = target as Element
      lastPane = focused.closest('.pane') ?? lastPane
    }

    // No event tells that the focused element has been removed or disabled.
    const observer = new MutationObserver(() => {
      if (!focused || (focused.isConnected && !focused.matches(':disabled'))) return
      if ([document.body, focused].includes(document.activeElement!)) focusView()
    })
    observer.observe(document.body, {
      subtree: true,
      childList: true,
      attributeFilter: ['disabled'],
    })
    addEventListener('focusin', onFocus)
    addEventListener('click', afterClick)
    return () => {
      observer.disconnect()
      removeEventListener('focusin', onFocus)
      removeEventListener('click', afterClick)
    }
  }, [])
}
