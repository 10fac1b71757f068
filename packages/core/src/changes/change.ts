/** Replaces the value. A swap to `ABSENT` removes its key. */
export interface Swap {
  readonly to: unknown
}

/** Changes one key of an object, or one item of an array. */
export interface Field {
  readonly key: string | number
  readonly change: Change
}

/** Replaces a stretch of an array or a string. */
export interface Splice<Content = string | readonly unknown[]> {
  readonly at: number
  readonly remove: number
  readonly insert: Content
}

/** Puts a key of an object after another, or first. */
export interface Place {
  readonly key: string
  readonly after: string | null
}

/** Edits of an array or a string ascend, and their positions refer to the value before them all. */
export type Edit = Field | Splice | Place

/** Changes are untagged, and a lone edit has no list around it, since histories hold so many. */
export type Change = Swap | Edit | readonly Edit[]

export function isSwap(change: Change): change is Swap {
  return 'to' in change
}

export function editsOf<Kind extends Edit = Edit>(change: Change): readonly Kind[] {
  return Array.isArray(change) ? change : [change as Kind]
}

export function changeOf(edits: readonly Edit[]): Change | undefined {
  // A copy drops the spare capacity that pushing left behind.
  return edits.length > 1 ? edits.slice() : edits[0]
}
