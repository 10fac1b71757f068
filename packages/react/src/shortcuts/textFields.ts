const TEXT_INPUT_TYPES = /^(text|search|url|tel|email|password|number)$/

/** Whether an event comes from a text field that has not handed its undo over to the store. */
export function keepsNativeUndo(event: Event): boolean {
  // Unlike `target`, the composed path begins inside open shadow roots.
  const path = event.composedPath() as Partial<HTMLElement>[]
  const nearestChoice = path.find((node) => node.dataset?.undo)?.dataset?.undo
  return isTextField(path[0]) && nearestChoice !== 'history'
}

/**
 * Browsers keep one undo stack for the page. Once a field's own edits are used up, its undo runs on
 * into fields that were edited earlier, which must not take back entries behind the user's back.
 */
export function comesFromAnotherField(event: Event): boolean {
  const field = event.composedPath()[0] as Element
  let focused = field.ownerDocument.activeElement
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement
  return isTextField(focused) && !focused?.contains(field)
}

/** By name, since `instanceof` fails for the elements of a frame. */
function isTextField(node: unknown): boolean {
  const { localName, type, readOnly, isContentEditable } = (node ?? {}) as HTMLInputElement
  if (localName === 'input') return TEXT_INPUT_TYPES.test(type) && !readOnly
  return localName === 'textarea' ? !readOnly : isContentEditable
}
