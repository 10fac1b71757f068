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
 * The value has ids of its own: no item moves into it or out of it.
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
 * The value lists ids of the records at `tablePath`, whatever it is called. An id then comes and goes
 * with its record. A `*` in `tablePath` stands for the key that the list's own path has there.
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
 * The value is a grid. Its rows are followed if they move, and its cells are compared by index.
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
 * The value is yours or theirs, never a mix: a point, a colour, a range.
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
