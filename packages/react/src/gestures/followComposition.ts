import { isComposingKey } from '../shortcuts/keys'
import { endAfterThisInput, isModifier, type Watch } from './watch'

/** Keeps a watch on while an input method composes text. Escape is the input method's. */
export function followComposition(watch: Watch, field: Element): void {
  watch.on('compositionend', () => endAfterThisInput(watch))
  watch.on('blur', () => endAfterThisInput(watch))

  // A composition breaks off with no event when a script sets the field's value or removes it.
  watch.on('compositionstart', watch.end)
  watch.on('keydown', (event) => {
    if (!isComposingKey(event) && !isModifier(event)) watch.end()
  })
  watch.on('pointerdown', (event) => {
    if (!event.composedPath().includes(field)) watch.end()
  })
}
