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
