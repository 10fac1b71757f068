/**
 * Three values in, one out.
 *
 * An undo has three states to go by: the *base*, which the entry left behind; the *target*, which is
 * where it started; and the *present*, with whatever others have done since. The rebase carries the
 * way from base to target over to the present. Redo, revert and rollback are the same rebase. It
 * looks at the three values alone, never at how a change was stored, and it skips equal references.
 *
 * An *item* is an object with an id that stands in a list, or under that id in an object or a Map.
 * Whether it exists, where it stands and what its fields hold are rebased separately, as in
 * Kleppmann's move operation for trees. Normalised state is the same tree written differently: there
 * an item's place is a *mention* of its id in a list. The rebase has three phases:
 *
 * 1. `survey/` finds what each side did. It walks the three states together, and works out which
 *    parts are one thing, even if they stand in different places.
 * 2. `decide/` chooses a place, or none, for every item and mention. It first grants all that the
 *    entry asks for, and then withdraws whatever would lose, orphan or double something.
 * 3. `rebuild/` makes the result. It puts each item where it was decided to be, and rebases fields,
 *    order and text on the way. What stays as others set it is a *conflict*, and
 *    `naming.ts` says which item that is about.
 *
 * Two texts do not tell who typed which "e", so for running text the rebase is also given a *trail*:
 * the stretches that one state's texts share with another's.
 *
 * `drift.ts` uses the rebase to move along a chain of stored changes, `drafts.ts` rebases text for
 * `mergeChanges`, and `schema.ts` has the kinds by which an app says what the values cannot.
 */
export { rebaseDrafts } from './drafts'
export { driftAfter, gapOf, recede, takeBack } from './drift'
export type { Drift, RebaseRules, TakenBack } from './drift'
export { conflictsBetween, subjectsIn, type Subject } from './naming'
export { rebase } from './rebase'
export type { SchemaKind } from './schema'
