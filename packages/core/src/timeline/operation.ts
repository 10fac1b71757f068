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
  /** A follow-up has none, and can only join. */
  readonly commands: Commands | undefined
  readonly compress: ((previous: never, next: never) => unknown) | undefined
  readonly effect: Effect | undefined
  /** The open transactions that it belongs to, outermost first. */
  readonly owners: readonly number[]
}

export interface Unrecorded {
  readonly kind: 'unrecorded'
  readonly before: unknown
  readonly after: unknown
  readonly dirty: boolean
}

export type Simple =
  | Recorded
  | Unrecorded
  | { readonly kind: 'reset'; readonly after: unknown }
  | { readonly kind: 'undo' | 'redo'; readonly id: number }
  /** Marks the point at which `value` is the state: as saved, or for a save that starts. */
  | { readonly kind: 'mark'; readonly value: unknown; readonly save?: number | undefined }
  | { readonly kind: 'saved' | 'unsaved'; readonly save: number }
  | { readonly kind: 'break' | 'clear' }
  | { readonly kind: 'limit'; readonly limit: number }

export interface Ending {
  readonly kind: 'commit' | 'rollback'
  readonly transaction: number
}

/** Everything that can happen to a timeline. Operations are data so that they can be replayed. */
export type Operation = Simple | Ending

export interface Outcome {
  readonly timeline: Timeline
  readonly value: unknown
  /** The entry that was made, joined or moved. */
  readonly entry?: EntryInfo | undefined
  readonly calls?: readonly Call[] | undefined
  readonly conflicts?: readonly string[]
}
