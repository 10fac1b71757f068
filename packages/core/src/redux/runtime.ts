// The types that the base enhancer and its plugins share.
import type { Reducer, UnknownAction } from '@reduxjs/toolkit'
import type { CommandInfo, Done, Engine, EntryInfo, History, Operation } from '../history'
import type { Outcome, Recorded } from '../history'
import type { CommandRule } from '../options/command'
import type { ScopeOptions, UndoHistoryOptions } from '../options/options'
import type { Path, Plain } from '../support/values'
import type { HistoryEntry, HistoryStatus } from '../types'
import type { HistoryMeta } from './meta'

/** All that the enhancer keeps in the state. An action makes a new one. Plugins may add fields. */
export interface HistoryState {
  /** The store's own, for thunks and selectors, which are given only the state. */
  readonly runtime: Runtime
  readonly main: ScopeState
  /** The latest id that `nextId` gave. */
  readonly lastId: number
}

/** A *scope* is a part of the state that has a history of its own. The base has one, `main`. */
export interface Scope {
  readonly id: string
  /** From the root state to the value that its history is about. */
  readonly path: Path
  readonly engine: Engine
}

/** The selectors' latest answers, by name. */
export type Memo = Record<string, unknown>

export interface ScopeState {
  readonly id: string
  readonly history: History
  /** Is handed on from state to state, and goes with the scope. */
  readonly memo: Memo
}

/** An action as it reaches the root reducer. */
export interface Arrival {
  /** As the app dispatched it. */
  readonly action: UnknownAction
  readonly meta: HistoryMeta
  /** A `replay` is the DevTools', `beneath` is from a later enhancer, and a `preview` is a selector's. */
  readonly source: 'dispatch' | 'replay' | 'beneath' | 'preview'
  /** The app's, which never sees or gives the key `undoHistory`. */
  readonly reducer: Reducer
}

/**
 * A *reduction* is the work on one action. `state` and `app` are replaced as it goes on, and what
 * they point to is never changed.
 */
export interface Reduction extends Arrival {
  readonly runtime: Runtime
  state: HistoryState
  /** The root state without `undoHistory`. */
  app: unknown
  /** During `inEachScope`, by the id of a child, an `app` that holds only that child's value. */
  apart?: ReadonlyMap<string, { app: unknown }> | undefined
  /** For the report. Is there only when someone listens. */
  readonly performed: Performed[] | undefined
  /** A history action had nothing to do, so the state stays and the app's reducer need not see it. */
  isIdle: boolean
}

/** The root state, and the same without `undoHistory`. */
export interface RootStates {
  readonly root: Plain
  readonly app: unknown
}

/** What the app's reducer has just done to one scope, and how that counts. */
export interface ScopeEdit {
  readonly scope: Scope
  readonly rule: CommandRule
  /** The rule's `record`, unless `withHistory` has replaced it. A refresh is unrecorded. */
  readonly record: boolean | 'append'
  /** Whether the scope starts again even if the action left it as it was. */
  readonly resets: boolean
  /** The app's whole state before the action. */
  readonly previous: unknown
  readonly before: unknown
  readonly after: unknown
}

/** A *report* is what one dispatch did to the histories. Events are made of it. */
export interface Report {
  readonly action: UnknownAction
  readonly previousState: object
  readonly state: object
  readonly performed: readonly Performed[]
}

/** The reducer leaves reports here, and `dispatch` delivers them once it has returned. */
export interface ReportQueue {
  readonly observers: Set<(report: Report) => void>
  readonly waiting: Report[]
  deliver(): void
}

/** One operation on one scope. */
export interface Performed extends Done {
  readonly scope: Scope
}

/** Declared as a method, so that it may name the payload that it expects. */
type ActionHandler = { handle(reduction: Reduction, payload: object): void }['handle']

/**
 * The *runtime* is one store's enhancer: its work, as functions that plugins may replace, and all
 * that is mutable. Every copy of the package finds it through the state.
 */
export interface Runtime {
  readonly options: UndoHistoryOptions
  /** The names of its plugins. */
  readonly plugins: readonly string[]
  /** Makes the engine of a scope, with what each plugin adds. */
  createEngine(options: ScopeOptions): Engine

  // An action's way, in order.

  /** The action that reducers and listeners are to see, and what goes into its `meta`. */
  prepare(action: UnknownAction): { action: UnknownAction; meta: HistoryMeta }
  /** All of one action's way through the reducer. Adds its report to `reports`. */
  reduceRoot(before: RootStates, arrival: Arrival, reports: Report[]): RootStates
  /** Hands a history action to one of `actions`, ahead of the app's reducer. */
  reduceHistoryAction(reduction: Reduction): void
  /** By their type. A handler that has nothing to do sets `reduction.isIdle`. */
  readonly actions: Record<string, ActionHandler>
  /** The app's reducer has turned `previous` into `reduction.app`. Tells the histories. */
  recordChanges(reduction: Reduction, previous: unknown): void
  /** One for each scope that the action may concern. */
  editsSince(reduction: Reduction, previous: unknown): ScopeEdit[]
  /** The rule for an action that none of the app's matches. */
  defaultRule(action: UnknownAction): CommandRule
  /** What an edit means to its scope's history, if anything. */
  operationFor(reduction: Reduction, edit: ScopeEdit): Operation | undefined
  /** What the operation of a command holds of its edit. Nothing, if that is no change. */
  readCommand(reduction: Reduction, edit: ScopeEdit): Pick<Recorded, 'change'> | undefined
  /** Performs an operation on a scope's history, and keeps the outcome. `selectStateAt` does so too. */
  perform(reduction: Reduction, scope: Scope, operation: Operation): Outcome

  // Where the histories are.

  /** The id of the scope that is meant where none is named. */
  activeScope(state: HistoryState): string
  /** The scope with this id, if it exists in the app's state. */
  findScope(app: unknown, id: string): Scope | undefined
  /** The scopes that an id stands for, or with none all. Throws if the id could never exist. */
  scopesNamed(app: unknown, id?: string): Scope[]
  /** Gives nothing if the options have no such scope. */
  stateOf(state: HistoryState, id: string): ScopeState | undefined
  /** The state with one scope's replaced. Handlers use `performOn`, or for a load `setHistory`. */
  withScopeState(state: HistoryState, scopeState: ScopeState): HistoryState
  /** What `selectStatus` and the hooks show. */
  statusOf(state: HistoryState, id: string): HistoryStatus

  // For plugins that work together without needing each other. The base has none of these.

  /** The ids of the scopes to which something has happened. */
  scopesInUse?(state: HistoryState): string[]
  /** Whether an action matters even to the scopes that it leaves as they were. */
  concernsEveryScope?(reduction: Reduction, rule: CommandRule): boolean
  /** Hears of an operation as it was finally performed, and gives the outcome for its caller. */
  afterPerform?(reduction: Reduction, performed: Performed): Outcome
  /** Gives what is kept under a scope's id to its new id. Call `inner`'s too. */
  moveScope?(reduction: Reduction, from: Scope, to: Scope): void
  /** What apps see of an entry beyond the base's fields. Spread `inner`'s too. */
  describeEntry?(info: EntryInfo): Partial<HistoryEntry> | undefined
  /** Whether entries that have left a scope's history may yet come back. */
  mayBringBack?(state: HistoryState, id: string): boolean

  // What is going on right now, who listens, and caches.

  /** The action on its way to the reducer, as it was given and as it is sent. */
  dispatching?: { readonly action: UnknownAction; readonly sent: UnknownAction } | undefined
  lastThunkId?: number
  /** Is there once someone has listened. */
  reports?: ReportQueue
  /** The command with the default label for each action type, for entries to share. */
  readonly defaultCommands: Map<string, CommandInfo>
  /** For the selectors that are about no one scope. */
  readonly memo: Memo
}
