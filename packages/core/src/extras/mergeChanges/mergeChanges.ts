import { maskOf } from '../../changes'
import { checkConflictOptions, IS_DEVELOPMENT, type ScopeOptions } from '../../plugins/base'
import { rebase, rebaseDrafts } from '../../rebase'

/** The options of `mergeChanges`. Paths start at the value that is merged. */
export type MergeChangesOptions = Pick<ScopeOptions, 'text' | 'idKey' | 'schema'>

const AS_DRAFT = { name: 'text', traits: { blend: rebaseDrafts } }

/**
 * A three-way merge by the rules of undo: brings what changed from `base` to `theirs` into `ours`.
 * Where both changed a value or replaced a word, ours stays. An item that they removed goes even if we edited it.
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
  options: MergeChangesOptions = {},
): Value {
  const { text, idKey, schema } = options
  if (IS_DEVELOPMENT && process.env.NODE_ENV !== 'production') {
    checkConflictOptions({ idKey, schema })
  }
  const drafts = Object.fromEntries(text?.map((path) => [path, AS_DRAFT]) ?? [])
  const mask = maskOf({ text, idKey, schema: { ...drafts, ...schema } })
  return rebase({ base, target: theirs, present: ours }, mask).value as Value
}
