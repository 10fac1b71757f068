import { createMask, merge } from '../changes'
import { parsePath } from './options/options'

/**
 * A three-way merge by the rules of undo: brings what changed from `base` to `theirs` into `ours`.
 * Where both changed a value, ours stays. An item that they removed goes even if we edited it.
 * What the merge leaves alone keeps its identity.
 *
 * @example
 * ```ts
 * const merged = mergeChanges(lastSynced, state.note, incoming, { text: ['body'] })
 * ```
 */
export function mergeChanges<Value>(
  base: Value,
  ours: Value,
  theirs: Value,
  { text = [] }: { text?: readonly string[] } = {},
): Value {
  const mask = createMask(
    text.map((path) => ({ kind: 'text', path: parsePath(path) })),
    true,
  )
  return merge(base, theirs, ours, mask).value as Value
}
