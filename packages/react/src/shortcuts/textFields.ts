const TEXT_INPUT_TYPES = /^(text|search|url|tel|email|password|number)$/

/** Whether an event comes from a text field that has not handed its undo over to the store. */
export function keepsNativeUndo(event: Event): boolean {
  // Unlike `target`, the composed path begins inside open shadow roots.
  return isTextField(event.composedPath()[0]) && !isMarkedForStore(event)
}

/** Whether the nearest `data-undo` on an event's way says `history`. */
export function isMarkedForStore(event: Event): boolean {
  const path = event.composedPath() as Partial<HTMLElement>[]
  return path.find((node) => node.dataset?.undo)?.dataset?.undo === 'history'
}

/**
 * Browsers keep one undo stack for the page, so their undo can reach a field that was edited earlier:
 * from another field whose own edits are used up, or from a modal dialog. That is no request to the store.
 */
export function comesFromFocusedField(event: Event): boolean {
  const field = event.composedPath()[0] as Element
  const { activeElement } = field.getRootNode() as Document | ShadowRoot
  return activeElement?.contains(field) ?? false
}

/** By name, since `instanceof` fails for the elements of a frame. */
export function isTextField(node: unknown): boolean {
  const { localName, type, readOnly, isContentEditable } = node as HTMLInputElement
  if (localName === 'input') return TEXT_INPUT_TYPES.test(type) && !readOnly
  return localName === 'textarea' ? !readOnly : isContentEditable
}
