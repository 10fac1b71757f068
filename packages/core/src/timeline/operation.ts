import { joinTrails, type Change, type Id, type Trail } from '../changes'
import { appendCommands, replaceLastCommand, type Commands, type Effect } from './entries/entry'

/**
 * An *operation* is one thing that happens to a timeline. Operations are data, so that a rollback
 * or a failed effect can perform them again on another state.
 */
export type Operation = BasicOperation | TransactionEnd

/** The operations that a journal keeps. `applyOperation` says what each does. */
export type BasicOperation =
  | Recorded
  | Unrecorded
  | Unlisted
  | IdReplacement
  | { readonly kind: 'undo' | 'redo'; readonly entryId: number }
  /** The scope starts again with `value`, or is gone from the state. */
  | { readonly kind: 'reset' | 'remove'; readonly value: unknown }
  | { readonly kind: 'clear'; readonly only?: 'past' | 'future' | undefined }
  | { readonly kind: 'breakMerge' }
  | { readonly kind: 'setLimit'; readonly limit: number }
  | { readonly kind: 'markSaved'; readonly saved: unknown }
  | { readonly kind: 'startSave'; readonly saveId: number; readonly saved: unknown }
  | { readonly kind: 'finishSave' | 'abandonSave'; readonly saveId: number }
  /** Means something only to the plugin of that name. */
  | { readonly kind: 'plugin'; readonly plugin: string; readonly payload: unknown }

export interface TransactionEnd {
  readonly kind: 'commit' | 'rollback'
  readonly transaction: number
}

/** A *run* is the newest entry, while more commands may join it. */
export interface Run {
  /** That of the entry. */
  readonly id: number
  /** The outermost transaction that the entry belongs to. */
  readonly owner?: number | undefined
}

/** A command. It joins the newest entry if that has the id of its run, and else starts one. */
export interface Recorded {
  readonly kind: 'record'
  readonly before: unknown
  readonly after: unknown
  /** Leads from `after` back to `before`. It is left out if a witness has shown that they differ. */
  readonly change: Change | undefined
  /** Leads from the texts of `after` to those of `before`. */
  readonly trail?: Trail | undefined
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
  readonly effect: Effect | undefined
  /** The open transactions that it belongs to, outermost first. */
  readonly owners?: readonly number[] | undefined
}

/** An edit that makes no entry, such as someone else's. */
export interface Unrecorded {
  readonly kind: 'unrecorded'
  readonly before: unknown
  readonly after: unknown
  /** Leads from the texts of `after` to those of `before`. */
  readonly trail?: Trail | undefined
  /** Whether it needs saving all the same. */
  readonly dirty: boolean
}

/** The user's own edit that makes no entry: it amends an earlier one, or recording is paused. */
export interface Unlisted extends Omit<Unrecorded, 'kind'> {
  readonly kind: 'unlisted'
  readonly effect: Effect | undefined
  readonly amendment?: Amendment
}

/** What an entry is to take in. It is the edit itself, unless that found nothing left to change. */
export interface Amendment {
  readonly entryId: number
  readonly before: unknown
  readonly after: unknown
}

/** An unrecorded edit by which an item has got another id. */
export interface IdReplacement extends Omit<Unrecorded, 'kind'> {
  readonly kind: 'replaceId'
  readonly from: Id
  readonly to: Id
}

/** Whether the app's reducer has already carried the operation out. */
export function isEdit(operation: Operation): operation is Extract<Operation, { before: unknown }> {
  const { kind } = operation
  return kind === 'record' || kind === 'unrecorded' || kind === 'unlisted' || kind === 'replaceId'
}

/** The id of the entry that a command takes back, if it is a revert. */
export function revertedBy({ commands }: Recorded): number | undefined {
  return 'type' in commands ? commands.reverts : undefined
}

/** The commands of an entry once another has joined it. */
export function joinCommands(earlier: Commands, joining: Recorded): Commands {
  if (joining.isFollowUp) return earlier
  if (joining.compress) return replaceLastCommand(earlier, joining.commands)
  return appendCommands(earlier, joining.commands)
}

/** Two unrecorded edits in a row as one, which holds neither state between them. */
export function joinUnrecorded(first: Operation, second: Operation): Unrecorded | undefined {
  if (first.kind !== 'unrecorded' || second.kind !== 'unrecorded') return
  const trail = trailOfBoth(first, second)
  return { ...first, after: second.after, trail, dirty: first.dirty || second.dirty }
}

export function trailOfBoth<Edit extends Recorded | Unrecorded>(
  first: Edit,
  second: Edit,
): Trail | undefined {
  if (!first.trail?.size) return second.trail
  return second.trail?.size ? joinTrails(second.trail, first.trail) : first.trail
}
