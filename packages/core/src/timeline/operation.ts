import type { Change } from '../changes'
import type { Call, Commands, Effect, EntryInfo } from './entry'
import type { Timeline } from './timeline'

/** The newest entry, while more may join it. The store adds what it needs to decide that. */
export interface Run {
  readonly id: number
  /** The outermost transaction that the entry belongs to. */
  readonly owner?: number | undefined
}

/** A command. It joins the newest entry if that has the id of its run, and else starts one. */
export interface Recorded {
  readonly kind: 'record'
  readonly before: unknown
  readonly after: unknown
  /** Leads from `after` back to `before`. */
  readonly change: Change
  readonly run: Run
  readonly label: string
  readonly time: number
  readonly commands: Commands
  /** A follow-up can only join an entry, and is not listed in it. */
  readonly follows?: boolean
  /** Joins its action with that of the command before it, which ended in `previousRun`. */
  readonly compress?: ((previous: never, next: never) => unknown) | undefined
  readonly previousRun?: Run | undefined
  readonly effect: Effect | undefined
  /** The open transactions that it belongs to, outermost first. */
  readonly owners?: readonly number[]
}

export interface Unrecorded {
  readonly kind: 'unrecorded'
  readonly before: unknown
  readonly after: unknown
  readonly dirty: boolean
}

/** Changes the timeline, and never the state. */
export interface Upkeep {
  readonly kind: 'save' | 'clear' | 'upkeep'
  readonly update: (timeline: Timeline, value: unknown) => Timeline
}

export type Simple =
  | Recorded
  | Unrecorded
  | Upkeep
  | { readonly kind: 'reset' | 'remove'; readonly after: unknown }
  | { readonly kind: 'undo' | 'redo'; readonly id: number }

export interface Ending {
  readonly kind: 'commit' | 'rollback'
  readonly transaction: number
}

/** Everything that can happen to a timeline. Operations are values so that they can be replayed. */
export type Operation = Simple | Ending

export interface Outcome {
  readonly timeline: Timeline
  readonly value: unknown
  /** The entry that was made, joined or moved. */
  readonly entry?: EntryInfo | undefined
  readonly calls?: readonly Call[] | undefined
  readonly conflicts?: readonly string[]
}

/** Two unrecorded edits in a row as one, which holds neither state between them. */
export function joinUnrecorded(first: Operation, second: Operation): Unrecorded | undefined {
  if (first.kind !== 'unrecorded' || second.kind !== 'unrecorded') return
  return { ...first, after: second.after, dirty: first.dirty || second.dirty }
}
