import { countEntries, definePlugin, fail, getIn, historyOf, isId, setIn } from '../base'
import { withTracked } from '../base'
import type { HistoryPlugin, Reduction, Scope, ScopeEdit } from '../base'
import { collaboration } from '../collaboration/collaboration'
import { readUnrecordedText } from '../collaboration/readEdit'
import { sharedHistoryOf } from '../collaboration/side'
import type { SharedEngine, SharedMoment } from '../collaboration/types'
import { adaptAmendment, amendEntry, findAmended, type Amending } from './amend'
import type { IdReplacement } from './rename'
import { adaptReplacement, isIdReplacement, replaceId } from './replaceId'

/**
 * The plugin for work that ends after its entry was created: `amend` and `replacesId`. Both take
 * about as long as a jump over the entries that they rewrite. It includes `collaboration()`.
 *
 * With `amend`:
 *
 * - If the action changes nothing, say because the item has been deleted since, your reducer runs
 *   once more on the state just after the entry. Undoing the deletion then restores the amended
 *   item.
 * - The change is unrecorded if the entry is undone or dropped. It is also unrecorded if it cannot
 *   be separated from a later entry, as when it extends a list without ids and edits an element
 *   that the later entry changed.
 * - A save that was made since the entry lacks the change, so the document is dirty again.
 * - The action's own `effect` runs once, even if the entry is undone or dropped. Undo and redo run
 *   only the effects of the entry's original commands, so have those send the amended fields too.
 *
 * With `replacesId`:
 *
 * - The id is replaced in fields, lists, keys, `restore` values and the actions of effects. Where
 *   your reducer keeps the old id, as in a `clientId`, the entries keep it too. Entries from before
 *   the item existed are not changed.
 * - A number is replaced only in keys, lists, and fields named like `id` or `parentId`. If another
 *   id in the state still equals that number, the actions that are passed to effects keep the old
 *   id.
 * - A renamed child of an `each` scope keeps its limit, checkpoints and branches, and stays active
 *   or paused. Open gestures, transactions and saves continue, and a gesture can still be closed
 *   under the old id. No event is emitted. If several `each` scopes have the key, each follows if
 *   its child has moved and the rule applies to it.
 * - If the reducer overwrites another child, that child's history is dropped, but its pending
 *   effects still run. If it only removes the old child, the other one keeps its history.
 * - A rename before `persistHistory` has loaded moves the stored child too, unless the stored copy
 *   already has the new key.
 *
 * @example
 * ```ts
 * baseUndoHistory({ track: ['drawing'], plugins: [lateWork()] })
 * ```
 */
export function lateWork(): HistoryPlugin {
  return definePlugin({
    name: 'lateWork',
    needs: [collaboration],
    engine: (inner: SharedEngine) => ({
      operations: { ...inner.operations, amend: amendEntry, replaceId },
      createAdapter() {
        const { leaveOut, adapt } = inner.createAdapter()
        return {
          leaveOut,
          adapt(moment: SharedMoment, edit) {
            if (isIdReplacement(edit)) return adaptReplacement(moment, edit)
            return adapt(
              moment,
              edit.kind === 'amend' ? adaptAmendment(moment, edit as Amending) : edit,
            )
          },
        }
      },
    }),
    runtime: (inner) => ({
      // Late work is about entries, which may be in a scope that the action has not changed.
      concernsEveryScope: ({ meta }, rule) => !!rule.replacesId || meta.amend !== undefined,
      operationFor(reduction, edit) {
        if (edit.rule.replacesId) return replacementOf(reduction, edit)
        if (reduction.meta.amend !== undefined) return amendmentOf(reduction, edit)
        return inner.operationFor(reduction, edit)
      },
    }),
  })
}

function amendmentOf(reduction: Reduction, edit: ScopeEdit): Amending | undefined {
  const { scope, before, after } = edit
  const entryId = reduction.meta.amend
  if (typeof entryId !== 'number' || !Number.isInteger(entryId)) {
    fail(`\`amend\` is ${String(entryId)}. Give the id of an entry, from selectUndoEntry.`)
  }
  const changed = !!scope.engine.changeBetween(before, after)
  const end = findAmended(
    { history: sharedHistoryOf(reduction, scope), value: before },
    entryId,
  )?.end
  if (!changed && end === undefined) return
  const amendment = {
    entryId,
    end,
    ...(changed ? { before, after } : editBackThen(reduction, scope, end)),
  }
  const trail = readUnrecordedText(reduction, edit)
  return { kind: 'amend', before, after, trail, dirty: changed, isOwn: changed, amendment }
}

/** The item may have been deleted since, and an undo could bring it back as the entry left it. */
function editBackThen(reduction: Reduction, scope: Scope, end: unknown) {
  const { app, action, reducer } = reduction
  const { path, engine } = scope
  const before = withTracked(engine, getIn(app, path), end)
  return { before, after: getIn(reducer(setIn(app, path, before), action), path) }
}

/** The item may be in the entries alone, so a scope that the action left as it was follows too. */
function replacementOf(reduction: Reduction, edit: ScopeEdit): IdReplacement | undefined {
  const { runtime, state, action } = reduction
  const { scope, rule, before, after } = edit
  const { from, to } = rule.replacesId?.(action) ?? {}
  if (!isId(from) || !isId(to) || from === '') {
    fail(`\`replacesId\` gave from: ${from} and to: ${to}. Return the old id and the new one.`)
  }
  const changed = !!scope.engine.changeBetween(before, after)
  const isPending = runtime.statusOf(state, scope.id).pendingEffects > 0
  // A child that has a new key may have entries in a stored copy that has yet to be loaded.
  const hasMoved = before !== getIn(edit.previous, scope.path)
  const matters = changed || isPending || hasMoved || countEntries(historyOf(state, scope)) > 0
  if (matters) return { kind: 'replaceId', before, after, dirty: changed && !!rule.dirty, from, to }
}
