import { definePlugin, isCommand, withFields } from '../base'
import type { Engine, HistoryPlugin, Moment, Operation, Outcome } from '../base'
import { diffs } from '../diffs/diffs'
import { withinBytes } from './drop'
import { measured, type SizedOutcome } from './measure'
import type { SizedHistory, SizedInfo } from './types'

/**
 * The plugin for the option `maxBytes`, which limits the memory that a history holds and gives each
 * entry its `bytes`. It includes `diffs()`.
 *
 * - Each scope has its own budget, shared by its past, its redo stack and its branches. Branches
 *   are dropped first, and then the oldest entries. The redo stack and the next entry to undo
 *   always stay. Undo and redo themselves never drop anything.
 * - `bytes` is an estimate, within a factor of two of the heap in the cases that `npm run bench`
 *   measures. It counts what an undo or redo would restore, including typed arrays and Blobs. It
 *   also counts others' changes since the previous entry, `meta`, `restore` values and the actions
 *   of effects. An added picture counts only after you undo adding it, when only the history holds
 *   it.
 * - It does not count values that were only moved or are still in the state, private fields,
 *   closures, or a long string that a substring keeps in memory. Nor does it count old state that
 *   is held while actions are still merging, a transaction is open or an effect is pending.
 * - An entry is not measured again when later ones are added. If you move a large item and then
 *   edit it, its old version goes uncounted, so keep a `limit` too.
 *
 * @example
 * ```ts
 * baseUndoHistory({ track: ['drawing'], maxBytes: 50_000_000, plugins: [byteLimit()] })
 * ```
 */
export function byteLimit(): HistoryPlugin {
  return definePlugin({
    name: 'byteLimit',
    needs: [diffs],
    engine: (inner, { maxBytes }) => (maxBytes === undefined ? {} : boundedEngine(inner, maxBytes)),
    runtime: (inner) => ({
      describeEntry(info: SizedInfo) {
        const described = inner.describeEntry?.(info)
        return info.bytes === undefined ? described : { ...described, bytes: info.bytes }
      },
    }),
  })
}

/** It drops as part of the operation that took the room, so a replay without that one does not. */
function boundedEngine(inner: Engine, maxBytes: number): Partial<Engine> {
  return {
    perform(moment: Moment<SizedHistory>, operation) {
      const outcome = measured(moment, operation, inner.perform(moment, operation) as SizedOutcome)
      if (!mayDrop(operation, outcome)) return outcome
      const history = withinBytes(outcome.history, maxBytes)
      return history === outcome.history ? outcome : withFields(outcome, { history })
    },
  }
}

/** An undo may take more room too, but looking through a history must not shorten it. */
function mayDrop(operation: Operation, { event, entry }: Outcome): boolean {
  return (isCommand(operation) && !!entry) || event === 'merge' || operation.kind === 'setLimit'
}
