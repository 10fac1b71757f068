import { createMask, type Mask } from '../../../changes'
import { fail, parsePath } from '../../base'
import type { ValidateState } from '../transfer/importHistory'

/** Where a history is kept: `localStorage`, or anything with its three methods, sync or async. */
export interface HistoryStorage {
  getItem(key: string): string | null | undefined | PromiseLike<string | null | undefined>
  setItem(key: string, value: string): unknown
  removeItem(key: string): unknown
}

/** Declared as a method, so that it may name the state that it expects. */
type Migrate = {
  migrate(storedState: unknown, fromVersion: number): object | PromiseLike<object>
}['migrate']

/** The options of `persistHistory`. */
export interface PersistOptions {
  storage: HistoryStorage
  key: string
  /** Dotted paths of untracked state to store along. `*` stands for any one key. */
  include?: readonly string[] | undefined
  /** Stores the effects that the server has yet to confirm, and runs them after a reload. */
  pending?: boolean | undefined
  /** The version of the app's state. Raise it when the shape changes. Default: 0. */
  version?: number | undefined
  /**
   * Carries the state of an earlier version over, in the shape of the root state. It may edit what
   * it is given, and may be async. The entries are dropped.
   */
  migrate?: Migrate | undefined
  /** Lets the app refuse a scope's stored state, by throwing. */
  validate?: ValidateState | undefined
  /** Receives errors in reading or writing, once for one that repeats. Default: `console.error`. */
  onError?: ((error: Error) => void) | undefined
}

export function checkPersistOptions({ storage, key, include = [], version }: PersistOptions): void {
  const methods = ['getItem', 'setItem', 'removeItem'] as const
  const missing = methods.find((name) => typeof storage?.[name] !== 'function')
  if (missing) fail(`\`storage\` has no ${missing}. Give localStorage, or an object like it.`)
  if (typeof key !== 'string' || !key) fail('`key` is missing. Give the name to store under.')
  if (!Array.isArray(include)) fail(`\`include\` is no array. Write include: ['${include}'].`)
  if (include.some((path) => ['undoHistory', '*'].includes(parsePath(path)[0] ?? ''))) {
    fail('`include` covers the private key "undoHistory". Name your own slices.')
  }
  if (!Number.isFinite(version ?? 0)) fail(`the version is "${version}". Give a number.`)
}

export function includeMask({ include = [] }: Pick<PersistOptions, 'include'>): Mask {
  return createMask(include.map((path) => ({ kind: 'track', path: parsePath(path) })))
}
