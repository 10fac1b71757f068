// Which state is to be stored. The Redux DevTools can show an earlier one, and can rewrite the past
// by a skip, a reset or an import. Neither is the user's work, so neither may replace that.
import { peekHistoryState, runtimeOf, type HistoryStore, type Runtime } from '../../base'
import { copyOf, hasEditsSince, holdsSameWork } from './copy'
import type { PersistOptions } from './persistOptions'

export interface Present {
  /** The root state that the app's own actions have led to. */
  getState(): object
  /** The earlier presents that were given up, by an edit on top of a rewritten past. */
  readonly abandoned: object[]
  stop(): void
}

/** The DevTools' own store. It has the state after each action, whichever of them is shown. */
interface LiftedStore {
  getState(): { computedStates: readonly { state: object }[] }
  subscribe(listener: () => void): () => void
}

export function watchPresent(store: HistoryStore, options: PersistOptions): Present {
  const { liftedStore } = store as { liftedStore?: LiftedStore }
  if (liftedStore) return watchDevTools(liftedStore, runtimeOf(store), options)
  return { getState: () => store.getState(), abandoned: [], stop() {} }
}

function watchDevTools(lifted: LiftedStore, runtime: Runtime, options: PersistOptions): Present {
  const abandoned: object[] = []
  let present = newestIn(lifted)
  /** Is not the present while the past is rewritten. */
  let newest = present
  const takeStart = watchActions(runtime, () => newest)

  function holds(compare: typeof holdsSameWork, before: object, after: object): boolean {
    // An import can put states in place that have been through JSON.
    if (![before, after].every(peekHistoryState)) return false
    const old = copyOf(before, options)
    return compare(old, copyOf(after, options, old))
  }

  function movedByDevTools(state: object): void {
    if (state === newest) return
    if (holds(holdsSameWork, present, state)) present = state
    newest = state
  }

  function movedByApp(state: object): void {
    if (newest === present) present = state
    else if (holds(hasEditsSince, newest, state)) {
      abandoned.push(present)
      present = state
    }
    newest = state
  }

  function getState(): object {
    const [start, end] = [takeStart(), newestIn(lifted)]
    // A subscriber may have dispatched before we heard of the DevTools' move, so there can be both.
    movedByDevTools(start ?? end)
    if (start) movedByApp(end)
    return present
  }
  return { getState, abandoned, stop: lifted.subscribe(getState) }
}

function newestIn(lifted: LiftedStore): object {
  const { computedStates } = lifted.getState()
  return computedStates[computedStates.length - 1]?.state as object
}

/** Returns a function that gives the state from which the app has gone on since it was last called. */
function watchActions(runtime: Runtime, newest: () => object): () => object | undefined {
  const { reduceRoot } = runtime
  let start: object | undefined
  let lastReducer: unknown
  runtime.reduceRoot = (before, arrival, reports) => {
    const { source, reducer } = arrival
    // After `replaceReducer` the DevTools replay everything, but that is the app's doing.
    if (reducer !== (lastReducer ?? reducer)) start ??= newest()
    lastReducer = reducer
    const isLive = source === 'dispatch' || (source === 'beneath' && before.root === newest())
    if (isLive) start ??= before.root
    return reduceRoot(before, arrival, reports)
  }
  return () => {
    const taken = start
    start = undefined
    return taken
  }
}
