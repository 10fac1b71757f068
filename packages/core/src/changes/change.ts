import type { List, Typed } from '../support/values'
import type { Codec } from './mask'

/** Replaces the value. A swap to `ABSENT` removes its key. */
export interface Swap {
  readonly kind: 'swap'
  readonly to: unknown
}

/** Changes one key of an object or a Map, or one element of an array or a Set. */
export interface Field {
  readonly kind: 'field'
  readonly key: unknown
  readonly change: Change
}

/** Replaces a stretch of a string, an array, a Set or a typed array. */
export interface Splice<Content = string | List | Typed> {
  readonly kind: 'splice'
  readonly at: number
  readonly remove: number
  readonly insert: Content
}

/** Puts a key after another, or first if that is `ABSENT`. */
export interface Reorder {
  readonly kind: 'reorder'
  readonly key: unknown
  readonly after: unknown
}

export type Edit = Field | Splice | Reorder

/** Edits of one value. Positions ascend, and refer to the value before them all. */
export interface Edits {
  readonly kind: 'edits'
  readonly edits: readonly Edit[]
}

/** Changes an instance by way of its plain form. */
export interface Custom {
  readonly kind: 'custom'
  readonly codec: Codec
  readonly change: Change
}

/** A lone edit has no list around it, since histories hold so many. */
export type Change = Swap | Custom | Edits | Edit

export function swap(to: unknown): Swap {
  return { kind: 'swap', to }
}

export function field(key: unknown, change: Change): Field {
  return { kind: 'field', key, change }
}

export function splice<Content>(at: number, remove: number, insert: Content): Splice<Content> {
  return { kind: 'splice', at, remove, insert }
}

export function editsOf<Kind extends Edit = Edit>(change: Edits | Edit): readonly Kind[] {
  return (change.kind === 'edits' ? change.edits : [change]) as readonly Kind[]
}

export function changeOf(edits: readonly Edit[]): Edits | Edit | undefined {
  // A copy drops the spare capacity that pushing left behind.
  return edits.length > 1 ? { kind: 'edits', edits: edits.slice() } : edits[0]
}

/** A change that does nothing, for where one is needed. */
export const NO_CHANGE: Edits = { kind: 'edits', edits: [] }
