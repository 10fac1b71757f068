// What this plugin adds to the base's values, and what those that need it may build on.
import type { Change, Cursor, Trail } from '../../changes'
import type { Drift, RebaseRules, TakenBack } from '../../rebase'
import type { Adapter, Engine, History, List, Moment, Outcome, Piece, Recorded } from '../base'
import type { HistoryConflict, Operation, Side, Stack, Unrecorded } from '../base'
import type { DiffEngine } from '../diffs/diffs'

export interface SharedPiece extends Piece {
  readonly change: Change
  /** Leads on from where its change ends, through others' edits, to where the next piece starts. */
  readonly gap: Change | undefined
  /** Is there while commands are still joining it. A copy of the piece lacks it, and is closed. */
  readonly open?: OpenPiece
  /** It acts outside the store too, and so counts even where it changes nothing. */
  readonly isExternal?: boolean | undefined
}

/** The states around the newest piece, which stand in for its change until someone asks for that. */
export interface OpenPiece {
  /** Where it started, with others' edits since, as if those had come first. */
  readonly start: unknown
  /** The state after its latest command. */
  readonly end: unknown
  /** Leads from the texts of `end` to those of `start`. */
  readonly trail: Trail
  /** From `start` to where the next piece starts. */
  readonly drift: Drift | undefined
  /** Paths at which its latest commands made a difference. */
  readonly witnesses: readonly Witness[]
}

/**
 * A *witness* is a path at which two states differed. The next two in a drag mostly differ there
 * too, and looking at one path is far quicker than comparing them.
 */
export type Witness = List

export interface SharedSide extends Side {
  readonly entries: Stack<SharedPiece>
  readonly drift?: Drift | undefined
}

export interface SharedHistory extends History {
  readonly engine: SharedEngine
  readonly past: SharedSide
  readonly future: SharedSide
  readonly cursors?: Cursors | undefined
}

export type SharedMoment = Moment<SharedHistory>

/** Where the last recorded edit of running text ended, and where the last unrecorded one did. */
export interface Cursors {
  readonly mine: Cursor | undefined
  readonly theirs: Cursor | undefined
}

export interface SharedEdit extends Unrecorded {
  /** Leads from the texts of `after` to those of `before`. */
  readonly trail?: Trail | undefined
  /** It makes no entry, but is this user's edit and not someone else's. */
  readonly isOwn?: boolean
}

export interface SharedCommand
  extends Recorded, Pick<SharedEdit, 'trail'>, Pick<SharedPiece, 'isExternal'> {
  readonly change: Change | undefined
  /** The piece of an earlier entry that it takes back, and the conflicts of that whole entry. */
  readonly reverses?: Pick<TakenPiece, 'piece' | 'conflicts'> & { readonly entryId: number }
}

/** A revert has found nothing left of these pieces. That changes no history, but is news for plugins. */
export interface PassOver extends Operation {
  readonly kind: 'passOver'
  readonly passed: readonly SharedPiece[]
}

/** What taking back one piece really did, which others' edits may have made less than its change. */
export interface TakenPiece {
  readonly piece: SharedPiece
  readonly applied: Change
  readonly before: unknown
  readonly after: unknown
  readonly conflicts: readonly HistoryConflict[]
  /** From `before` to the state that the piece had left behind. */
  readonly drift: Drift | undefined
  /** The state and the drift that the rebase gave, before anything was put back or repaired. */
  readonly rebased: Pick<TakenBack, 'value' | 'drift'>
  readonly isRepaired?: boolean
}

export interface SharedOutcome extends Outcome {
  /** What an undo or redo took back, in that order. */
  readonly pieces?: readonly TakenPiece[]
}

/** The piece that a command joins, and how others' edits have moved its start. */
export interface Joining {
  readonly piece: SharedPiece
  readonly start: unknown
  /** Leads from `start` to where it started before, if they have edited since its last command. */
  readonly moved: Drift | undefined
}

export type Rename = <Value>(value: Value) => Value

/** The functions are for plugins that keep data on pieces. Each gives fields for a piece. */
export interface SharedEngine extends DiffEngine, RebaseRules {
  joinEdits: NonNullable<Engine['joinEdits']>
  swapEdits: NonNullable<Engine['swapEdits']>
  createAdapter(): Adapter
  needsOwnPiece(command: SharedCommand): boolean
  dataOfCommand(command: SharedCommand, joining?: Joining): object
  /** For the piece that will bring back what was taken. */
  dataOfOpposite(taken: TakenPiece): object
  /** Is given a function for the state on each side of the piece, if that has anything to rename. */
  dataRenamed(piece: SharedPiece, near: Rename | undefined, far: Rename | undefined): object
  /** The state in which an undo or redo ends, given its last piece. `repair` is yet to look at it. */
  endOf(taken: TakenPiece): unknown
}
