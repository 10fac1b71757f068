import { maskOf } from '../../changes'
import { checkConflictOptions, IS_DEVELOPMENT, type ScopeOptions } from '../../plugins/base'
import { rebase, rebaseDrafts } from '../../rebase'

/** The options of `mergeChanges`. Paths start at the value that is merged. */
export type MergeChangesOptions = Pick<ScopeOptions, 'text' | 'idKey' | 'schema'>

const AS_DRAFT = { name: 'text', traits: { blend: rebaseDrafts } }

/**
 * A three-way merge by the rules of undo: applies to `ours` what changed from `base` to `theirs`.
 * If both changed a value or replaced a word, ours wins. An item that they removed is removed even
 * if we edited it. Unchanged parts keep their references.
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
