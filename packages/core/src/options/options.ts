import type { SchemaKind } from '../rebase'
import { parsePath, tracksEverything, type Path } from '../support/values'
import type { Command } from './command'

/** Declared as a method, so that it may name the draft that it expects. */
type Repair = { repair(draft: unknown): void | false }['repair']

/** One independent history. Paths are dotted; one that may be absent at start ends in `?`. */
export interface ScopeOptions {
  /** The paths that undo covers, or `['*']` for every slice. With `each`, the default is the whole child. */
  track?: readonly string[] | undefined
  /** Paths inside tracked state that are never recorded. `*` stands for any one key or index. */
  ignore?: readonly string[] | undefined
  /** Paths that undo and redo put back, but that never make an entry. They accept `*`. */
  restore?: readonly string[] | undefined
  /** Paths of running text, which is merged by character with unrecorded edits. They accept `*`. */
  text?: readonly string[] | undefined
  /** The fields that identify an item. The first that it has counts. Default: `id`, `_id`, `uuid`. */
  idKey?: string | readonly string[] | undefined
  /** How the values at some paths merge with unrecorded edits, as in `{ likes: asCounter() }`. */
  schema?: Readonly<Record<string, SchemaKind>> | undefined
  /**
   * An Immer recipe that fixes the scope's state after an undo, redo, revert or rollback has merged
   * over others' changes. Returning `false` refuses the entry as a conflict.
   */
  repair?: Repair | undefined
  /**
   * Where others have changed what an entry did, `'skip'` keeps their value, and undoes the
   * previous entry if this one is fully overwritten. `'stop'` keeps it and stops there.
   * `'overwrite'` restores your old value. Default: `'skip'`.
   */
  onConflict?: 'skip' | 'stop' | 'overwrite' | undefined
  /** Rules for this scope alone, which are tried before the shared ones. */
  commands?: readonly Command[] | undefined
  /** The entries to keep, past and future together. Default: 100. */
  limit?: number | undefined
  /**
   * The memory that the entries may hold, by their estimated `bytes`. Branches are dropped first, then
   * the oldest entries, and never the newest. `Infinity` only measures. Default: none.
   */
  maxBytes?: number | undefined
  /** Effects save every edit, so the scope is dirty only while some are pending. */
  synced?: boolean | undefined
  /**
   * The path of an object whose children each have a history, with the id `<scope name>/<key>`.
   * The scope's other paths are relative to the child.
   */
  each?: string | undefined
}

/**
 * The options of `undoHistory` and `baseUndoHistory`. Per-scope options that are set here, such as
 * `track`, apply to `'main'`.
 */
export interface UndoHistoryOptions extends Omit<ScopeOptions, 'each'> {
  /** Rules for actions, shared by all scopes; the first match wins. An action without one is recorded. */
  commands?: readonly Command[] | undefined
  /** Further, independent histories, by name. */
  scopes?: Readonly<Record<string, ScopeOptions>> | undefined
  /** Features that are bundled only if they are used, as in `[checkpoints(), branches()]`. */
  plugins?: readonly HistoryPlugin[] | undefined
}

/** A feature that is bundled only if the app imports it, as made by `checkpoints` or `transactions`. */
export interface HistoryPlugin {
  /** The name of the function that made it. */
  readonly name: string
}

export function scopeOptions(options: UndoHistoryOptions): [string, ScopeOptions][] {
  const named = Object.entries(options.scopes ?? {}).map(
    ([name, scope]): [string, ScopeOptions] => [
      name,
      scope.maxBytes === undefined ? { ...scope, maxBytes: options.maxBytes } : scope,
    ],
  )
  // The top-level `commands` are the shared ones.
  return options.track ? [['main', { ...options, commands: [] }], ...named] : named
}

/** The paths of slices that may be injected later. */
export function lazyPathsOf(options: UndoHistoryOptions): Path[] {
  return scopeOptions(options)
    .flatMap(([, { each, track }]) => each ?? track ?? [])
    .filter((path) => path.endsWith('?'))
    .map(parsePath)
}

/** With `each`, a `*` stands for all of a child, and not for the slices. */
export function tracksEverySlice({ each, track }: ScopeOptions): boolean {
  return !each && tracksEverything(track)
}

/** The rules of one scope alone. The id of a child starts with the name of its `each`. */
export function ownCommandsOf({ scopes }: UndoHistoryOptions, scopeId: string): readonly Command[] {
  return scopes?.[scopeId.split('/')[0] as string]?.commands ?? []
}
