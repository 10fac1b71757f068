import { appStateOf, definePlugin, isBatch, isLoad, LOAD_ACTIONS, typesWithRules } from '../base'
import type { Arrival, CommandRule, HistoryPlugin, RootStates, Runtime } from '../base'
import { diffs } from '../diffs/diffs'
import { givingReducer, unpack } from './batches'
import { createSliceAdmitter } from './injectedSlices'

/** Unlike an app's `reset`, it spares what it leaves unchanged: it may have loaded another slice. */
const REHYDRATED: CommandRule = { reset: true }
const RULES_OF_LOADS = { reset: REHYDRATED, unrecorded: { record: false } }

/**
 * The plugin for redux-persist, redux-remember, redux-state-sync, next-redux-wrapper,
 * redux-batched-actions and slices that are injected later. It brings `diffs()`, since those
 * libraries copy state that they leave as it was.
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
