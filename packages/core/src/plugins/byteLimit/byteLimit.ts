import { definePlugin, isCommand, withFields } from '../base'
import type { Engine, HistoryPlugin, Moment, Operation, Outcome } from '../base'
import { diffs } from '../diffs/diffs'
import { withinBytes } from './drop'
import { measured, type SizedOutcome } from './measure'
import type { SizedHistory, SizedInfo } from './types'

/**
 * The plugin for the option `maxBytes`, which bounds the memory that a history holds and has each
 * entry tell its `bytes`. It brings `diffs()`.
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
