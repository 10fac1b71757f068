import type { HistoryConflict } from '../support/conflict'
import { withFields, type Path } from '../support/values'
import type { EntryInfo, Piece } from './entry'
import type { EditOperation, Operation, Recorded, Run, Unrecorded } from './operation'
import { savedAt, type Point, type PointMap, type Saves } from './points'
import { EMPTY_STACK, keepTop, peek, slice, type Stack } from './stack'

/** A *history* is the past and future of one scope. Plugins may add fields, which it carries along. */
export interface History {
  readonly engine: Engine
  readonly limit: number
  readonly past: Side
  readonly future: Side
  readonly saves: Saves
  readonly run: Run | undefined
}

/** The past or the future. Both are chains that lead away from the present, and work alike. */
export interface Side {
  readonly entries: Stack<Piece>
}

/** A history, and the value that its scope has at the same time. */
export interface Moment<Given extends History = History> {
  readonly history: Given
  readonly value: unknown
}

/** The moment after an operation, and what the operation did. */
export interface Outcome extends Moment {
  /** What listeners hear of it, if anything. */
  readonly event?: EventKind | undefined
  /** The entry that was made, joined or moved. */
  readonly entry?: EntryInfo | undefined
  /** The entry that was to be taken back, if none of it could be. */
  readonly skipped?: EntryInfo | undefined
  /** Their paths start at the scope's value. */
  readonly conflicts?: readonly HistoryConflict[] | undefined
  /** An undo or redo found nothing left of its entry, and should try the next. */
  readonly goesOn?: boolean
  /** There was something to take back, but no way to do so. */
  readonly isRefused?: boolean | undefined
}

type EventKind = 'record' | 'merge' | 'undo' | 'redo' | 'revert' | 'rollback' | 'save' | 'clear'

/** Declared as a method, so that it may name the kind of history and of operation that it expects. */
type Perform = { perform(moment: Moment, operation: Operation): Outcome }['perform']

/** An *engine* is all that can be done to one scope's history, as functions that plugins may replace. */
export interface Engine {
  /** Is given every operation, and hands it to one of `operations`. */
  perform(moment: Moment, operation: Operation): Outcome
  /** By their kind. */
  readonly operations: Record<'record' | 'unrecorded' | 'undo' | 'redo' | 'reset', Perform> &
    Record<string, Perform>
  /** Moves all that points into a history. A plugin that keeps points moves its own here. */
  movePoints(history: History, map: PointMap): History

  /** The tracked paths at which two values are not the very same. */
  pathsTouched(from: unknown, to: unknown): Path[]
  /** What turns one value into the other where they are tracked. Nothing, if they are alike there. */
  changeBetween(from: unknown, to: unknown): unknown
  /** Is only ever given a value that is tracked alike to the one that the change was made from. */
  applyChange(change: unknown, value: unknown): unknown
  /** Puts a command on the past: as a new entry, or into the `joined` one. */
  addCommand(history: History, command: Recorded, info: EntryInfo, joined?: Piece): PastAndRun
  /** Takes back the nearest entry of one side, and puts the way back on the other. */
  takeBack(moment: Moment, from: Side, to: Side): Crossed

  // The rest are for plugins that work together without needing each other. The base has none.

  /** Rewrites each future that is kept aside. `fork` is where the way to it leaves the line. */
  mapAside?(history: History, map: (side: Side, fork: number) => Side): History
  /** Readies a future for being kept aside, where it hears of no edits. */
  setAside?(future: Side, present: unknown): Side
  /** Undoes `setAside` for a future that is back, as far as nothing has changed meanwhile. */
  takeUp?(future: Side, present: unknown): Side
  /** Lets go of one future that is kept aside. Gives nothing if there is none. */
  dropAside?(history: History): History | undefined
  /** Whether no limit may drop anything for now. A `setLimit` follows once that is over. */
  keepsAll?(history: History): boolean
  /** Is given two edits in a row and the one that would stand for both. Gives that, or refuses. */
  joinEdits?<Edit extends EditOperation>(both: Edit, first: Edit, second: Edit): Edit | undefined
  /** Your command and their edit after it, as if theirs had come first. */
  swapEdits?(mine: Recorded, theirs: Unrecorded): [theirs: Unrecorded, mine: Recorded] | undefined
  /** Without it, an edit can be replayed only on the value that it was made on. */
  createAdapter?(): Adapter
}

export interface PastAndRun {
  readonly past: Side
  readonly run: Run | undefined
}

/** The two sides after an undo or redo. An entry with nothing left to take back is on neither. */
export interface Crossed {
  readonly from: Side
  readonly to: Side
  readonly outcome: Omit<Outcome, 'history'>
}

/** Is told of each edit of one replay in turn. */
export interface Adapter {
  leaveOut(edit: EditOperation): void
  /** The edit as it would have been at another moment; nothing if it would have changed nothing. */
  adapt(moment: Moment, edit: EditOperation): EditOperation | undefined
}

export const EMPTY_SIDE: Side = { entries: EMPTY_STACK }

export function createHistory(engine: Engine, limit: number): History {
  return { engine, limit, past: EMPTY_SIDE, future: EMPTY_SIDE, saves: savedAt(0), run: undefined }
}

export function perform<Given extends Operation>(moment: Moment, operation: Given): Outcome {
  return moment.history.engine.perform(moment, operation)
}

/** The number of entries that are applied at a point, if undo or redo leads there. */
export function positionOf({ past, future }: History, point: Point): number | null {
  if (typeof point !== 'number') return null
  const position = point - (past.entries.height - past.entries.size)
  return position >= 0 && position <= past.entries.size + future.entries.size ? position : null
}

export function savedPosition(history: History): number | null {
  return positionOf(history, history.saves.savedPoint)
}

/** What a plugin keeps on a side goes with its last entry. */
export function trimSide(side: Side, size: number): Side {
  const entries = keepTop(side.entries, size)
  if (entries === side.entries) return side
  return size ? withFields(side, { entries }) : { entries }
}

/** Drops the oldest past first, then the farthest future. */
export function trim(history: History, size: number): History {
  const future = trimSide(history.future, size)
  return { ...history, future, past: trimSide(history.past, size - future.entries.size) }
}

/** The entries of a side, nearest first. */
export function entriesOf<Given extends Piece>(side: { readonly entries: Stack<Given> }): Given[] {
  return slice(side.entries).reverse()
}

export function nearestId({ entries }: Side): number | undefined {
  return peek(entries)?.info.id
}

/** The future, and those that are kept aside. */
export function futuresOf(history: History): Side[] {
  const futures = [history.future]
  history.engine.mapAside?.(history, (side) => {
    futures.push(side)
    return side
  })
  return futures
}

export function countEntries(history: History): number {
  return [history.past, ...futuresOf(history)].reduce((sum, { entries }) => sum + entries.size, 0)
}

/** `present`, with its tracked parts as they are in `target`. */
export function withTracked(engine: Engine, present: unknown, target: unknown): unknown {
  const change = engine.changeBetween(present, target)
  return change ? engine.applyChange(change, present) : present
}
