import { creator, type Scoped } from './actions'
import type { Draft } from './draft'
import { findScope, requireDefinition } from './scope'
import { closeTransaction, openTransaction } from './transactions'

/**
 * Opens a gesture: all that the scope records until its commit is one entry.
 *
 * @example
 * ```ts
 * canvas.onpointerdown = () => dispatch(beginTransaction('Move shape'))
 * ```
 */
export const beginTransaction: Scoped<'beginTransaction', [label: string], { label: string }> =
  /* @__PURE__ */ creator('beginTransaction', begin, 'label')

/**
 * Closes the innermost gesture, and keeps what it did.
 *
 * @example
 * ```ts
 * canvas.onpointerup = () => dispatch(commitTransaction())
 * ```
 */
export const commitTransaction: Scoped<'commitTransaction'> = /* @__PURE__ */ creator(
  'commitTransaction',
  (draft) => end(draft, 'commit'),
)

/**
 * Closes the innermost gesture, and rolls back what it did.
 *
 * @example
 * ```ts
 * canvas.onpointercancel = () => dispatch(cancelTransaction())
 * ```
 */
export const cancelTransaction: Scoped<'cancelTransaction'> = /* @__PURE__ */ creator(
  'cancelTransaction',
  (draft) => end(draft, 'rollback'),
)

/** Gestures count down, since the `transaction` thunk counts up. */
function begin(draft: Draft, scope: string, label: string): void {
  requireDefinition(draft.config, scope)
  openTransaction(draft, { id: -++draft.lastId, label, parent: draft.stamp.transaction, scope })
}

/** Without a scope it ends the active scope's gesture, or else the newest: focus may have moved. */
function end(draft: Draft, kind: 'commit' | 'rollback'): void {
  const id = (draft.action.payload as { scope?: string } | undefined)?.scope
  const newestIn = (wanted?: string) =>
    draft.transactions.findLast(({ scope }) => (wanted ? scope === wanted : scope))
  const gesture = id ? newestIn(id) : (newestIn(draft.active) ?? newestIn())
  if (!gesture) {
    throw new Error('undoHistory: no transaction is open. Dispatch beginTransaction(label) first.')
  }
  closeTransaction(draft, gesture.id, kind, [findScope(draft.config, draft.app, gesture.scope!)])
}
