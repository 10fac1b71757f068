import { diff, merge } from '../changes'
import type { Operation, Outcome } from './operation'
import { peek } from './stack'

/**
 * An operation as it would have been, had the state been `value`; nothing if it would not have
 * happened. Its own edit wins over whatever makes `value` differ.
 */
export function adapt<Kind extends Operation>(
  { timeline, value }: Outcome,
  operation: Kind,
): Kind | undefined {
  const { mask, past, future } = timeline
  if (operation.kind === 'undo' || operation.kind === 'redo') {
    const { entries } = operation.kind === 'undo' ? past : future
    return peek(entries)?.info.id === operation.id ? operation : undefined
  }
  if (!('before' in operation)) return operation
  const after = merge(operation.before, value, operation.after, mask).value
  const change = diff(after, value, mask)
  const compress =
    'run' in operation && operation.previousRun === timeline.run ? operation.compress : undefined
  return change && { ...operation, before: value, after, change, compress }
}
