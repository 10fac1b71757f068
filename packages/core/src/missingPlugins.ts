// A development check, and the one place that says which plugin serves what. The base knows none.
import { isEdit } from './history'
import type { CommandRule } from './options/command'
import { lazyPathsOf, type ScopeOptions, type UndoHistoryOptions } from './options/options'
import { isBatch, isLoad } from './options/otherLibraries'
import { metaOf, type HistoryOverrides } from './redux/meta'
import { lacksPlugin, requirePlugin, type Plugin } from './redux/plugin'
import { PROBE } from './redux/recordEdit'
import { isHistoryType } from './redux/reduce'
import type { Reduction, Runtime } from './redux/runtime'
import { warn } from './support/fail'
import { ABSENT, get, tracksEverything, type Plain } from './support/values'

interface Serves {
  readonly options?: readonly (keyof ScopeOptions | keyof UndoHistoryOptions)[]
  /** Those of `withHistory` too. */
  readonly rules?: readonly (keyof CommandRule | keyof HistoryOverrides)[]
  /** Their types, after `undoHistory/`. */
  readonly actions?: readonly string[]
}

const SERVES: Record<string, Serves> = {
  diffs: { options: ['idKey'] },
  collaboration: {
    options: ['ignore', 'text', 'schema', 'repair', 'onConflict'],
    rules: ['caret'],
    actions: ['pauseRecording', 'resumeRecording'],
  },
  restorePaths: { options: ['restore'] },
  transactions: {
    actions: ['beginTransaction', 'commitTransaction', 'cancelTransaction', 'transactionStarted'],
  },
  scopes: { options: ['scopes'], actions: ['setActiveScope'] },
  reverts: { actions: ['revert', 'undoEntry'] },
  lateWork: { rules: ['amend', 'replacesId'] },
  effects: { options: ['synced'], rules: ['effect'], actions: ['effectFailed'] },
  persistence: { actions: ['import'] },
  byteLimit: { options: ['maxBytes'] },
  checkpoints: {
    actions: ['checkpoint', 'jumpToCheckpoint', 'squashSince', 'discardSince', 'removeCheckpoint'],
  },
  branches: { actions: ['switchBranch'] },
}

type Store = Pick<Runtime, 'plugins'>

/** Checks the options at once, and gives the plugin that checks each action. */
export function tellOfMissingPlugins(options: UndoHistoryOptions, given: Plugin[]): Plugin {
  const store = { plugins: given.map(({ name }) => name) }
  for (const scope of [options, ...Object.values(options.scopes ?? {})]) {
    checkServed(store, 'options', namesIn(scope))
    for (const { rule } of scope.commands ?? []) {
      checkServed(store, 'rules', namesIn(rule))
      if (typeof rule.reset === 'function') {
        requirePlugin(store, 'scopes', 'a `reset` that names a scope')
      }
    }
  }
  if (lazyPathsOf(options).length) requirePlugin(store, 'integrations', 'a path that ends in "?"')
  return { name: 'missingPlugins', runtime: watchActions }
}

function watchActions(inner: Runtime): Partial<Runtime> {
  const warnWithout = (name: string, what: string) => {
    if (!inner.plugins.includes(name)) warn(lacksPlugin(name, what))
  }
  return {
    reduceRoot(before, arrival, reports) {
      const { action, meta, source } = arrival
      if (source !== 'replay') {
        // A field tells every store of its caret, and one that has no use for it loses nothing.
        checkServed(inner, 'rules', namesIn({ ...meta, caret: metaOf(action)?.caret }))
        if (isHistoryType(action.type)) {
          checkServed(inner, 'actions', action.type.split('/').slice(1))
        }
        // An error would only stop the other library, so these are warnings.
        if (isLoad(action) || isBatch(action)) warnWithout('integrations', `"${action.type}"`)
      }
      return inner.reduceRoot(before, arrival, reports)
    },
    recordChanges(reduction, previous) {
      const slice = tracksEverything(inner.options.track) && injectedSlice(reduction, previous)
      if (slice) warnWithout('integrations', `tracking the injected slice "${slice}"`)
      inner.recordChanges(reduction, previous)
    },
    perform(reduction, scope, operation) {
      const outcome = inner.perform(reduction, scope, operation)
      if (reduction.source === 'replay') return outcome
      if (isEdit(operation) && outcome.event === 'clear') {
        const cause = `"${reduction.action.type}" changed tracked state and was not recorded`
        const dropped = `${cause}, so the entries of "${scope.id}" were dropped.`
        warnWithout('collaboration', `${dropped} Undoing around such a change`)
      }
      if (outcome.isRefused) {
        const stays = `a transaction stays in "${scope.id}", as another edit came between.`
        warnWithout('collaboration', `${stays} Rolling back around that`)
      }
      return outcome
    },
  }
}

/** A key that any action would have brought. One that only this action brings is part of its edit. */
function injectedSlice({ app, reducer }: Reduction, previous: unknown): string | undefined {
  const added = Object.keys(app as Plain).filter((key) => get(previous, key) === ABSENT)
  if (!added.length) return
  const probed: unknown = reducer(previous, PROBE)
  return added.find((key) => get(probed, key) !== ABSENT)
}

function checkServed(store: Store, kind: keyof Serves, names: readonly string[]): void {
  for (const [plugin, serves] of Object.entries(SERVES)) {
    const name = serves[kind]?.find((each) => names.includes(each))
    if (name) requirePlugin(store, plugin, `the ${kind.slice(0, -1)} \`${name}\``)
  }
}

/** Those that ask for something. An empty list, `false` and `undefined` do not. */
function namesIn(given: object): string[] {
  const asks = (value: unknown) =>
    Array.isArray(value) ? value.length > 0 : !!value || value === 0
  return Object.entries(given).flatMap(([name, value]) => (asks(value) ? name : []))
}
