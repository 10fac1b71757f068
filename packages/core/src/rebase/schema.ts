// The kinds of a schema. Each brings its own code, so that an app bundles only those that it uses.
import { parsePath, type Codec, type Traits } from '../changes'
import { fail } from '../support/fail'

/** How the value at a path merges, as made by `asTable`, `asCells` and the other kinds. */
export interface SchemaKind {
  /** The name of the function that made it. */
  readonly name: string
  /** @internal */
  readonly traits: Traits
  /** @internal */
  readonly tablePath?: string
  /** @internal */
  readonly caret?: { readonly textPath: string }
}

/**
 * The value is a table with ids of its own: no item moves into it or out of it, and its lists hold
 * no ids of other tables.
 *
 * Without this, an item that leaves one list and appears in another counts as moved. The exceptions
 * are when some id is in both lists, when this id was removed from more than 8 places, and when the
 * item may be a copy of another one with that id.
 *
 * @example
 * ```ts
 * undoHistory({ track: ['shop'], schema: { 'shop.orders': asTable(), 'shop.quotes': asTable() } })
 * ```
 */
export function asTable(): SchemaKind {
  return { name: 'asTable', traits: { table: true } }
}

/**
 * The value lists ids of the records at `tablePath`, whatever it is called. An id is then added and
 * removed together with its record. In `'boards.*.order': asIds('boards.*.cards')`, both `*` mean
 * the same board.
 *
 * The table may be an array of records, an object of them by id, or an entity adapter's state.
 * Without `asIds`, a value counts as a record's id only if one of these holds:
 *
 * - The list is named `ids`, `…Ids`, `…IDs`, `…_ids`, `children` or `members`, or has the table's
 *   name, like a column's `cards`.
 * - Your entry added or removed the value together with the record, or moved it to or from a list
 *   of ids. If you added a numeric id with its record, undo still finds it after others move it, or
 *   add it to a list of the same name.
 * - All the list's strings are ids, and the same holds for that field in sibling records. A list of
 *   one word with no digit or inner capital, like `['red']`, does not count.
 *
 * Numeric ids must also all be in one table. Undo looks for that table up to 3 levels below each of
 * the list's ancestors, but not inside an object with more than 64 keys. If several tables fit and
 * the names do not decide, it keeps a record whose id others added to a list, and reports a
 * conflict. An id is followed from list to list even if its record is not tracked.
 *
 * @example
 * ```ts
 * undoHistory({ track: ['club'], schema: { 'club.teams.*.crew': asIds('club.people') } })
 * ```
 */
export function asIds(tablePath: string): SchemaKind {
  return { name: 'asIds', traits: { idsOf: parsePath(String(tablePath)) }, tablePath }
}

/**
 * The value is a grid. Its cells are compared by index, and its rows, which may be arrays or
 * objects, are followed through inserts, removals and sorts. If an undo would leave the grid ragged
 * or cut it short, the grid keeps its size and a conflict is reported.
 *
 * A row is recognised by its reference, its cells, or a value that no other cell has. Painting can
 * make one row look like another. So if the number of rows is unchanged, a row counts as moved only
 * if it is the same object, keeps its value in a column of distinct strings, or keeps two unique
 * values, or if the rows were only reordered.
 *
 * A typed array needs no schema. Copy it in the reducer before you write to it, since Immer does
 * not.
 *
 * @example
 * ```ts
 * undoHistory({ track: ['level'], schema: { 'level.tiles': asCells() } })
 * ```
 */
export function asCells(): SchemaKind {
  return { name: 'asCells', traits: { cells: true } }
}

/**
 * The value is merged as a whole, so it is either yours or theirs, never a mix. Use it for a point,
 * a colour or a range.
 *
 * @example
 * ```ts
 * undoHistory({ track: ['flow'], schema: { 'flow.nodes.*.position': asValue() } })
 * ```
 */
export function asValue(): SchemaKind {
  return { name: 'asValue', traits: { whole: true } }
}

/**
 * The value is a number from which undo subtracts what you added.
 *
 * @example
 * ```ts
 * undoHistory({ track: ['posts'], schema: { 'posts.*.likes': asCounter() } })
 * ```
 */
export function asCounter(): SchemaKind {
  const blend = (base: unknown, target: unknown, present: unknown) =>
    typeof base === 'number' && typeof target === 'number' && typeof present === 'number'
      ? present + (target - base)
      : undefined
  return { name: 'asCounter', traits: { blend } }
}

/**
 * The value is an instance, such as an Immutable.js collection, that is compared, merged and stored
 * as plain data. Neither function may change what it is given.
 *
 * In `persistHistory`, `validate` and `migrate` receive the plain form, and `migrate` must return
 * it. This covers tracked state only: an `include` path must hold no instances.
 *
 * @example
 * ```ts
 * const asUrl = asCustom({
 *   toPlain: (url: URL) => ({ page: url.origin + url.pathname, query: url.search }),
 *   fromPlain: ({ page, query }) => new URL(page + query),
 * })
 * undoHistory({ track: ['browser'], schema: { 'browser.url': asUrl } })
 * ```
 */
export function asCustom<Instance extends object, Plain>(conversion: {
  toPlain: (instance: Instance) => Plain
  fromPlain: (plain: Plain) => Instance
}): SchemaKind {
  const { toPlain, fromPlain } = conversion ?? {}
  if (typeof toPlain !== 'function' || typeof fromPlain !== 'function') {
    fail('asCustom in `schema` lacks a function. Give it { toPlain, fromPlain }.')
  }
  // One instance is looked at several times in an undo, and its plain form must be the same each time.
  const plainForms = new WeakMap<Instance, Plain>()
  const codec: Codec = {
    toPlain(instance: Instance) {
      if (!plainForms.has(instance)) plainForms.set(instance, toPlain(instance))
      return plainForms.get(instance)
    },
    fromPlain,
  }
  return { name: 'asCustom', traits: { codec } }
}
