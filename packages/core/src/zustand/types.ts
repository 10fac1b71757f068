import type { StateCreator, StoreMutatorIdentifier } from 'zustand/vanilla'
import type { HistoryDispatch, HistoryStore, UndoHistoryOptions } from '@backstitch/core'

/** `store.history`: a store for Backstitch's actions, selectors, functions and `<HistoryProvider>`. */
export interface UndoableHistory<State> extends HistoryStore {
  /** Takes the history's actions, and thunks such as `transaction(…)`. */
  dispatch: HistoryDispatch<DataOf<State>>
  /** The state without its functions, and with the history. Give it to a selector. */
  getState(): DataOf<State>
  /** For zustand's `useStore(store.history, selectCanUndo)`. */
  getInitialState(): DataOf<State>
  /** Calls a listener, with no arguments, after each action. */
  subscribe(listener: (...none: never[]) => void): () => void
}

/** A zustand state without its functions. */
export type DataOf<State> = {
  [Key in keyof State as State[Key] extends (...args: never[]) => unknown ? never : Key]: State[Key]
}

/** The third argument of `set`: an action's type, or an action with fields for its rule to read. */
export type SetAction = string | { type: string; [field: string]: unknown }

/** The first argument of `set` is taken over as it is, since `immer` may have changed it. */
type WithHistory<Store> = Store extends {
  getState(): infer State
  setState: { (...args: infer Merging): infer Result; (...args: infer Replacing): unknown }
}
  ? Omit<Store, 'setState'> & {
      setState(state: Merging[0], replace?: false, action?: SetAction): Result
      setState(state: Replacing[0], replace: true, action?: SetAction): Result
      history: UndoableHistory<State>
    }
  : never

declare module 'zustand/vanilla' {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- zustand's names must be repeated
  interface StoreMutators<S, A> {
    'backstitch/undoable': WithHistory<S>
  }
}

type Mutators = [StoreMutatorIdentifier, unknown][]

/** The type of `undoable`. `Outer` and `Inner` are the middleware around it and within it. */
export type Undoable = <State, Outer extends Mutators = [], Inner extends Mutators = []>(
  initializer: StateCreator<State, [...Outer, ['backstitch/undoable', never]], Inner>,
  options?: UndoHistoryOptions,
) => StateCreator<State, Outer, [['backstitch/undoable', never], ...Inner]>
