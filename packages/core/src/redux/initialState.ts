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
export function createInitialState(options: UndoHistoryOptions, plugins: Plugin[]): HistoryState {
  const wrapped = <Part>(base: Part, wrap: (inner: Part, plugin: Plugin) => object | undefined) =>
    plugins.reduce((inner, plugin) => ({ ...inner, ...wrap(inner, plugin) }), base)
  const createEngine = (scope: ScopeOptions) =>
    wrapped(createBaseEngine(scope.track), (inner, plugin) => plugin.engine?.(inner, scope))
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
  const runtime = wrapped(base, (inner, plugin) => plugin.runtime?.(inner))
  const history = createHistory(main.engine, options.limit ?? DEFAULT_LIMIT)
  return { runtime, main: { id: MAIN, history, memo: {} }, lastId: 0 }
}

const RECORDED: CommandRule = {}
