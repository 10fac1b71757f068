import type { Action, SerializedError, ThunkDispatch, UnknownAction } from '@reduxjs/toolkit'

/** A plain, serialisable action of the enhancer. */
export type HistoryAction<Name extends string = string, Payload = object> = {
  type: `undoHistory/${Name}`
  payload: Payload
}

/** An action creator with `.type` and `.match`, like those of Redux Toolkit. */
export interface HistoryActionCreator<Name extends string, Args extends unknown[], Payload> {
  (...args: Args): HistoryAction<Name, Payload>
  type: `undoHistory/${Name}`
  match(action: unknown): action is HistoryAction<Name, Payload>
}

/** A creator whose last argument may name the scope. */
export type Scoped<
  Name extends string,
  Args extends unknown[] = [],
  Payload = unknown,
> = HistoryActionCreator<Name, [...args: Args, options?: ScopeOption], Payload & ScopeOption>

/** The `dispatch` that Backstitch hands to your code. It takes actions and thunks of any app. */
export type HistoryDispatch<State = unknown> = ThunkDispatch<State, unknown, UnknownAction> & {
  <Result>(thunk: (dispatch: never, getState: never, extra: never) => Result): Result
  <Given extends Action>(action: Given): Given
}

/** The `dispatch` that a `transaction` hands to its function. */
export type TransactionDispatch<State = unknown> = HistoryDispatch<State> & {
  /**
   * Runs a thunk with the store's own `dispatch`. The transaction includes the thunk's synchronous
   * actions, and all the actions of a request that the thunk returns, from RTK Query or
   * `createAsyncThunk`.
   */
  direct: HistoryDispatch<State>
}

/** A thunk that fits the `dispatch` of any store with the thunk middleware. */
export type HistoryThunk<Result, State = unknown> = (
  dispatch: (action: UnknownAction) => unknown,
  getState: () => State,
  extra?: unknown,
) => Result

/** What a promise gives once it is unwrapped, if it is one of Redux Toolkit's. */
export type Unwrapped<Result> = Result extends PromiseLike<unknown> & { unwrap(): infer Inner }
  ? Inner
  : Result

/** The last argument of every history action. */
export interface ScopeOption {
  /** The id of the scope to act on. The default is the active scope. */
  scope?: string | undefined
}

/** The last argument of `revert` and `undoEntry`. */
export interface RevertOptions extends ScopeOption {
  /** That of the new entry. The default is `Revert` and the old entry's label. */
  label?: string | undefined
}

/** The argument of `clearHistory`. */
export interface ClearOptions extends ScopeOption {
  /** `'past'` keeps what can be redone, and `'future'` what can be undone. */
  only?: 'past' | 'future' | undefined
}

/** The part of a store that Backstitch's functions use. */
export interface HistoryStore {
  dispatch(action: UnknownAction): unknown
  getState(): object
  subscribe(listener: () => void): () => void
}

/** A history's position, labels and flags. */
export interface HistoryStatus {
  /** Whether there is an entry to undo. */
  readonly canUndo: boolean
  /** Whether there is an entry to redo. */
  readonly canRedo: boolean
  /** Whether the scope needs saving. */
  readonly isDirty: boolean
  /** The label of the entry that is next to be undone. */
  readonly undoLabel: string | null
  /** The label of the entry that is next to be redone. */
  readonly redoLabel: string | null
  /** The number of entries that are applied. */
  readonly position: number
  /** The number of entries, applied and undone. */
  readonly length: number
  /** The position of the saved point, or `null` if no undo or redo leads there. */
  readonly savedPosition: number | null
  /** The most entries that are kept. */
  readonly limit: number
  /** The number of effects that are running or waiting. */
  readonly pendingEffects: number
  /** Whether an effect has failed and is being tried again, as while offline. */
  readonly isRetrying: boolean
}

/** One undo step. */
export interface HistoryEntry {
  /** Names it for `revert` and `selectChanges`. It is unique in its store. */
  readonly id: number
  /** That of its first command, or of its transaction. */
  readonly label: string
  /** When its first command was dispatched, in milliseconds since the epoch. */
  readonly time: number
  /** The commands that were merged into it, oldest first. */
  readonly commands: readonly { readonly type: string; readonly label: string }[]
  /** What the `meta` rule of its first command gave. */
  readonly meta?: unknown
  /** An estimate of the memory that it holds. Set if its scope has `maxBytes`. */
  readonly bytes?: number
  /** The ids of the other scopes that its undo or redo changes too. Needs `linkedScopes()`. */
  readonly linkedScopes?: readonly string[]
}

/** One value that an entry changed. A value that was added has no `before`. */
export interface HistoryChange {
  /** A dotted path from the root state. */
  readonly path: string
  /** The value before the entry. A string is given whole. */
  readonly before: unknown
  /** The value after the entry, or `undefined` if it was removed. */
  readonly after: unknown
  /**
   * The innermost item that is or holds the value, if any, as it was at that time. Like `field`, it
   * is not enumerable, so a spread or `JSON.stringify` leaves it out.
   */
  readonly item?: unknown
  /**
   * The dotted path from the item to the value. It is `''` for the whole item, or if there is no
   * item.
   */
  readonly field?: string
}

/** The payload of `effectFailed`. */
export interface EffectFailure {
  /** The id of the scope. */
  scope: string
  /** What the effect was asked to do. */
  direction: 'do' | 'undo' | 'redo'
  /** The label of the entry. */
  label: string
  /** What it threw, as plain data. */
  error: SerializedError
}
