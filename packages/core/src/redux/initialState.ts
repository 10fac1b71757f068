import { createBaseEngine, createHistory } from '../history'
import type { CommandRule } from '../options/command'
import type { ScopeOptions, UndoHistoryOptions } from '../options/options'
import { fail } from '../support/fail'
import { withFields } from '../support/values'
import { ACTIONS, reduceHistoryAction } from './actions/handlers'
import { metaOf } from './meta'
import type { Plugin } from './plugin'
import { editOf, operationFor, readCommand, recordChanges, sharedRule } from './recordEdit'
import { performAndKeep, reduceRoot } from './reduce'
import type { HistoryState, Runtime, Scope } from './runtime'
import { DEFAULT_LIMIT, MAIN, statusOf } from './state'

/** The first state of a store. Its runtime is the base's, with what each plugin makes of it. */
export function createInitialState(
  options: UndoHistoryOptions,
  plugins: readonly Plugin[],
): HistoryState {
  const createEngine = (scope: ScopeOptions) =>
    plugins.reduce(
      (inner, plugin) => ({ ...inner, ...plugin.engine?.(inner, scope) }),
      createBaseEngine(scope.track),
    )
  const main: Scope = { id: MAIN, path: [], engine: createEngine(options) }
  const base: Runtime = {
    options,
    plugins: plugins.map(({ name }) => name),
    createEngine,

    prepare(action) {
      const overrides = metaOf(action)
      return { action, meta: Object.assign({}, overrides, { time: overrides?.time ?? Date.now() }) }
    },
    reduceRoot,
    reduceHistoryAction,
    actions: ACTIONS,
    recordChanges,
    editsSince(reduction, previous) {
      const rule = sharedRule(reduction.runtime, reduction.action, previous)
      return [editOf(reduction, previous, main, rule, !!rule.reset)]
    },
    defaultRule: () => RECORDED,
    operationFor,
    readCommand,
    perform: performAndKeep,

    activeScope: () => MAIN,
    findScope: (_, id) => (id === MAIN ? main : undefined),
    scopesNamed: (_, id = MAIN) => (id === MAIN ? [main] : fail(`there is no scope "${id}".`)),
    stateOf: (state, id) => (id === MAIN ? state.main : undefined),
    withScopeState: (state, scopeState) => withFields(state, { main: scopeState }),
    statusOf,

    defaultCommands: new Map(),
    memo: {},
  }
  const runtime = plugins.reduce(
    (inner, plugin) => ({ ...inner, ...plugin.runtime?.(inner) }),
    base,
  )
  const history = createHistory(main.engine, options.limit ?? DEFAULT_LIMIT)
  return { runtime, main: { id: MAIN, history, memo: {} }, lastId: 0 }
}

const RECORDED: CommandRule = {}
