import type { Commands } from './entry'

/**
 * An *operation* is one thing that happens to a history. Operations are data, so that `replay` can
 * perform them again on another state. The engine has a function for each kind.
 */
export interface Operation {
  readonly kind: string
}

/** An operation that the app's reducer has already carried out. */
export interface EditOperation extends Operation {
  readonly before: unknown
  readonly after: unknown
}

/** A *run* is the newest entry, while more commands may join it. */
export interface Run {
  /** That of the entry. */
  readonly id: number
  /** What the rule needs to tell whether the next command merges. It goes when none may. */
  readonly merging?: unknown
  /** Is set by whatever keeps the entry open apart from the rules. A break in merging leaves it. */
  readonly owner?: number | undefined
}

/** A command. It joins the newest entry if that has the id of its run, and else starts one. */
export interface Recorded extends EditOperation {
  readonly kind: 'record'
  /** Leads from `after` back to `before`. It is left out if nobody has worked it out yet. */
  readonly change: unknown
  readonly run: Run
  readonly label: string
  readonly time: number
  readonly commands: Commands
  readonly meta?: unknown
  /** `record: 'append'`: it can only join an entry, and is not listed in it. */
  readonly isFollowUp?: boolean
  /** The rule's `compress`, if this takes the place of the command that ended in `previousRun`. */
  readonly compress?: ((previous: never, next: never) => unknown) | undefined
  readonly previousRun?: Run | undefined
}

/** An edit that makes no entry, such as someone else's. */
export interface Unrecorded extends EditOperation {
  /** Whether it needs saving all the same. */
  readonly dirty?: boolean
}

export type Direction = 'undo' | 'redo'

/** An undo or a redo of the nearest entry. */
export interface UndoOrRedo extends Operation {
  readonly kind: Direction
  readonly entryId: number
}

export function isEdit(operation: Operation): operation is EditOperation {
  return 'before' in operation
}

export function isCommand(operation: Operation): operation is Recorded {
  return operation.kind === 'record'
}

export function isUnrecorded(operation: Operation): operation is Unrecorded {
  return operation.kind === 'unrecorded'
}

export function isUndoOrRedo(operation: Operation): operation is UndoOrRedo {
  return operation.kind === 'undo' || operation.kind === 'redo'
}
