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
 * The plugin for work that ends after its entry was made: `amend` and `replacesId`. It brings
 * `collaboration()`.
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
