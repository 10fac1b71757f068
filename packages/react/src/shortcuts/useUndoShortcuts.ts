import { redo, toggleUndo, undo } from '@backstitch/core'
import { useEffect, useSyncExternalStore } from 'react'
import { useNamedScope } from '../hooks/HistoryScope'
import { useHistoryStore } from '../hooks/useHistoryStore'
import { pageWindow } from '../page'
import { bindShortcuts, type ShortcutTarget } from './bindShortcuts'
import { CONTROL_LABELS, platformLabels, type ShortcutLabels } from './keys'

/** The options of {@link useUndoShortcuts}. */
export interface UndoShortcutOptions {
  /** Defaults to the nearest `<HistoryScope>`, else the active scope. */
  scope?: string | undefined
  /** The keys apply while the focus is inside this. Defaults to the whole window. */
  target?: ShortcutTarget | undefined
  /** `false` leaves the keys alone. Defaults to `true`. */
  enabled?: boolean | undefined
  /** The undo key dispatches `toggleUndo`: with `limit: 1`, classic single-level undo. */
  toggle?: boolean | undefined
}

const neverChanges = () => () => {}

/**
 * Binds the platform's undo and redo keys, and returns their names for menus. Text fields keep the
 * browser's own undo unless they or an ancestor carry `data-undo="history"`.
 *
 * - On a Latin layout, Z is the key that types a Z. On others, such as Russian, it is the key where
 *   US keyboards have Z. Firefox uses the user's Latin layout instead, if there is one.
 * - Caps Lock makes no difference, and holding the keys repeats. AltGr combinations and keys that
 *   go to an input method are ignored.
 * - If several components bind the keys, the innermost `target` wins, and then the one bound last.
 *   For keys pressed in an iframe, pass its document as `target`.
 * - To handle a shortcut yourself, call `preventDefault` in `onKeyDown`. `stopPropagation` works
 *   too, except in an input or textarea under `data-undo="history"`. In a rich-text editor under
 *   that attribute, native listeners on the editable element never receive the keys, so use React's
 *   `onKeyDown`.
 * - Under that attribute, the browser's Undo and Redo menu items go to the store too. Chromium
 *   enables Redo only after an undo of its own, so provide a Redo button as well.
 * - Checkboxes, sliders, buttons, selects and read-only fields always use the store. Fields are
 *   found in open shadow roots, but not in closed ones.
 * - On a server, `undoKeys` is `'Ctrl+Z'`. On Apple devices it changes to `'⌘Z'` after hydration.
 *
 * @example
 * ```tsx
 * const { undo } = useUndo()
 * const { undoKeys } = useUndoShortcuts()
 * return <button title={`Undo (${undoKeys})`} onClick={undo}>Undo</button>
 * ```
 */
export function useUndoShortcuts(options: UndoShortcutOptions = {}): ShortcutLabels {
  const { target, enabled = true, toggle = false } = options
  const store = useHistoryStore()
  const scope = useNamedScope(options.scope)
  useEffect(() => {
    if (!enabled || !pageWindow()) return
    const actions = { undo: toggle ? toggleUndo : undo, redo }
    return bindShortcuts({
      target: target === undefined ? window : target,
      run: (direction) => store.dispatch(actions[direction]({ scope })),
    })
  }, [store, scope, target, enabled, toggle])
  // A server cannot know the platform, so hydration starts from Ctrl and then corrects itself.
  return useSyncExternalStore(neverChanges, platformLabels, () => CONTROL_LABELS)
}
