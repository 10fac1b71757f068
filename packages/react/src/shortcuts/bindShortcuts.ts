import { hideFromEditors, passesMarkedEditor } from './editors'
import { directionOfKey, type Direction } from './keys'
import { comesFromFocusedField, keepsNativeUndo } from './textFields'

/** Where shortcuts apply: an element, a ref to one, a document or a window. `null` is nowhere. */
export type ShortcutTarget =
  Element | Document | Window | { readonly current: Element | null } | null

type View = Window & typeof globalThis
type Listener = [type: string, hear: (event: never) => void, capture?: boolean]

interface Binding {
  target: ShortcutTarget
  run: (direction: Direction) => void
}

/** An event that each binding in a window answers by adding itself to the list in its `detail`. */
const ROLL_CALL = 'backstitch:shortcuts'
const CAPTURE = true

/**
 * Listens on the window rather than on the target. React's handlers run at the root, so this is what
 * lets them take an event first; it also serves a ref whose element mounts later. The capture
 * phase is for rich-text editors, which would otherwise act before either.
 */
export function bindShortcuts(binding: Binding): () => void {
  const view = windowOf(binding.target)
  const isOurs = (event: Event) =>
    !event.defaultPrevented && !keepsNativeUndo(event) && nearestTo(event, view) === binding
  // Chromium follows Ctrl+Z in a composition with a `historyUndo` whose own `isComposing` is false.
  let isComposing = false
  // A `historyUndo` also follows a key that the app has stopped, and that no editor has cancelled.
  let isHiddenKeyDown = false

  function onKeyDownCapture(event: KeyboardEvent) {
    isComposing = event.isComposing
    isHiddenKeyDown = !!directionOfKey(event) && passesMarkedEditor(event) && isOurs(event)
    if (isHiddenKeyDown) hideFromEditors(event)
  }
  function onKeyDown(event: KeyboardEvent) {
    const direction = directionOfKey(event)
    if (!direction || !isOurs(event)) return
    event.preventDefault()
    binding.run(direction)
  }
  function onBeforeInputCapture(event: InputEvent) {
    if (!directionOfInput(event) || !passesMarkedEditor(event) || !isOurs(event)) return
    event.stopPropagation()
    if (isComposing || isHiddenKeyDown) event.preventDefault()
    else onBeforeInput(event)
  }
  function onBeforeInput(event: InputEvent) {
    const direction = !isComposing && directionOfInput(event)
    if (!direction || !isOurs(event)) return
    event.preventDefault()
    if (comesFromFocusedField(event)) binding.run(direction)
  }

  return listen(view, [
    ['keydown', onKeyDownCapture, CAPTURE],
    ['keydown', onKeyDown],
    ['beforeinput', onBeforeInputCapture, CAPTURE],
    ['beforeinput', onBeforeInput],
    ['keyup', () => (isHiddenKeyDown = false), CAPTURE],
    ['blur', () => (isHiddenKeyDown = false), CAPTURE],
    ['compositionend', () => (isComposing = false), CAPTURE],
    [ROLL_CALL, ({ detail }: CustomEvent<Binding[]>) => detail.unshift(binding)],
  ])
}

/** Returns a function that removes the listeners again. */
function listen(view: View, listeners: Listener[]): () => void {
  function forEach(method: 'addEventListener' | 'removeEventListener') {
    for (const [type, hear, capture] of listeners) {
      view[method](type, hear as EventListener, capture)
    }
  }
  forEach('addEventListener')
  return () => forEach('removeEventListener')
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
