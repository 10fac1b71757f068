import { directionOfKey, type Direction } from './keys'
import { comesFromFocusedField, keepsNativeUndo } from './textFields'

/** Where shortcuts apply: an element, a ref to one, a document or a window. `null` is nowhere. */
export type ShortcutTarget =
  Element | Document | Window | { readonly current: Element | null } | null

type View = Window & typeof globalThis

interface Binding {
  target: ShortcutTarget
  run: (direction: Direction) => void
}

/** An event that each binding in a window answers by adding itself to the list in its `detail`. */
const ROLL_CALL = 'backstitch:shortcuts'

/**
 * Listens on the window rather than on the target. React's handlers run at the root, so this is what
 * lets them take an event first; it also serves a ref whose element mounts later.
 */
export function bindShortcuts(binding: Binding): () => void {
  const view = windowOf(binding.target)
  const onRollCall = (event: Event) => (event as CustomEvent<Binding[]>).detail.unshift(binding)
  const claim = (event: Event) => {
    const isOurs =
      !event.defaultPrevented && !keepsNativeUndo(event) && nearestTo(event, view) === binding
    if (isOurs) event.preventDefault()
    return isOurs
  }
  // Chromium follows Ctrl+Z in a composition with a `historyUndo` whose own `isComposing` is false.
  let isComposing = false
  const onCompositionEnd = () => (isComposing = false)
  const onKeyDown = (event: KeyboardEvent) => {
    isComposing = event.isComposing
    const direction = directionOfKey(event)
    if (direction && claim(event)) binding.run(direction)
  }
  const onBeforeInput = (event: InputEvent) => {
    const direction = !isComposing && directionOfInput(event)
    if (direction && claim(event) && comesFromFocusedField(event)) binding.run(direction)
  }

  view.addEventListener('keydown', onKeyDown)
  view.addEventListener('beforeinput', onBeforeInput)
  view.addEventListener('compositionend', onCompositionEnd)
  view.addEventListener(ROLL_CALL, onRollCall)
  return () => {
    view.removeEventListener('keydown', onKeyDown)
    view.removeEventListener('beforeinput', onBeforeInput)
    view.removeEventListener('compositionend', onCompositionEnd)
    view.removeEventListener(ROLL_CALL, onRollCall)
  }
}

/** The browser's own Undo and Redo: its Edit menu, a context menu, shake to undo. */
function directionOfInput({ inputType }: InputEvent): Direction | undefined {
  if (inputType === 'historyUndo') return 'undo'
  if (inputType === 'historyRedo') return 'redo'
}

/** One event has one owner: the binding with the innermost target, and the newest of those. */
function nearestTo(event: Event, view: View): Binding | undefined {
  const bindings: Binding[] = []
  // Under global-jsdom the global class is Node's, whose events the page refuses.
  view.dispatchEvent(new view.CustomEvent(ROLL_CALL, { detail: bindings }))
  for (const step of event.composedPath()) {
    const binding = bindings.find(({ target }) => nodeOf(target) === nodeOf(step))
    if (binding) return binding
  }
}

/** A window stands for its document: under Vitest's jsdom, `window` is not the one that events pass. */
function nodeOf(target: ShortcutTarget | EventTarget): Node | null {
  if (!target) return null
  if (!('addEventListener' in target)) return target.current
  return (target as Partial<Window>).document ?? (target as Node)
}

function windowOf(target: ShortcutTarget): View {
  const node = nodeOf(target)
  return (node?.ownerDocument ?? (node as Document | null))?.defaultView ?? window
}
