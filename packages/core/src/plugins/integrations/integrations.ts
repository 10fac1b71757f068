import { ABSENT, appStateOf, definePlugin, getIn, isBatch, isLoad, lazyPathsOf } from '../base'
import { LOAD_ACTIONS, noteUnrecordedChanges, PROBE, scopeOptions, tracksEverySlice } from '../base'
import { typesWithRules, type Arrival, type CommandRule, type HistoryPlugin } from '../base'
import type { Path, Plain, Reduction, RootStates, Runtime, UndoHistoryOptions } from '../base'
import { diffs } from '../diffs/diffs'
import { givingReducer, unpack } from './batches'

/** Unlike an app's `reset`, it spares what it leaves unchanged: it may have loaded another slice. */
const REHYDRATED: CommandRule = { reset: true }
const RULES_OF_LOADS = { reset: REHYDRATED, unrecorded: { record: false } }

/**
 * The plugin for redux-persist, redux-remember, redux-state-sync, next-redux-wrapper,
 * redux-batched-actions and slices that are injected later. It includes `diffs()`, since those
 * libraries create new references for unchanged data.
 *
 * @example
 * ```ts
 * baseUndoHistory({ track: ['drawing', 'comments?'], plugins: [integrations()] })
 * ```
 */
export function integrations(): HistoryPlugin {
  return definePlugin({ name: 'integrations', needs: [diffs], runtime: integrationsRuntime })
}

function integrationsRuntime(inner: Runtime): Partial<Runtime> {
  const namedTypes = typesWithRules(inner.options)
  const admitInjectedSlices = createSliceAdmitter(inner.options)
  return {
    reduceRoot(before, arrival, reports) {
      const reduce = (states: RootStates, each: Arrival) => inner.reduceRoot(states, each, reports)
      if (isBatch(arrival.action)) return unpack(arrival, before, namedTypes).reduce(reduce, before)
      return reduce(before, isLoad(arrival.action) ? asLoad(arrival) : arrival)
    },
    recordChanges: (reduction, previous) =>
      inner.recordChanges(reduction, admitInjectedSlices(reduction, previous)),
    defaultRule(action) {
      const load = isLoad(action) && LOAD_ACTIONS[action.type]
      return load ? RULES_OF_LOADS[load] : inner.defaultRule(action)
    },
    operationFor: (reduction, edit) =>
      inner.operationFor(reduction, edit.rule === REHYDRATED ? { ...edit, resets: false } : edit),
  }
}

/** A library may hand a whole root state to `combineReducers`, which warns of a key it does not know. */
function asLoad(arrival: Arrival): Arrival {
  const payload = appStateOf(arrival.action.payload)
  if (payload === arrival.action.payload) return arrival
  return givingReducer(arrival, { ...arrival.action, payload })
}

/**
 * An injected slice arrives with the next action, which may also be its first edit. An action that
 * no reducer knows gives the arrival alone, which is no command. The function that this gives notes
 * such an arrival, and returns the state that the edit itself starts from.
 */
function createSliceAdmitter(
  options: UndoHistoryOptions,
): (reduction: Reduction, previous: unknown) => unknown {
  const lazyPaths = lazyPathsOf(options)
  const admitsAny = scopeOptions(options).some(([, scope]) => tracksEverySlice(scope))
  return (reduction, previous) => {
    const next = reduction.app
    const arrives = (path: Path) => getIn(previous, path) === ABSENT && getIn(next, path) !== ABSENT
    const anySliceArrives =
      admitsAny && Object.keys(next as Plain).some((slice) => arrives([slice]))
    if (!anySliceArrives && !lazyPaths.some(arrives)) return previous
    const arrived: unknown = reduction.reducer(previous, PROBE)
    reduction.app = arrived
    // An engine that cannot rebase would drop its entries, though none of them is about this slice.
    noteUnrecordedChanges(reduction, previous, ({ engine }) => !engine.createAdapter)
    reduction.app = next
    return arrived
  }
}
