// A development check, and the one place that says which plugin serves what. The base knows none.
import { isEdit } from './history'
import type { CommandRule } from './options/command'
import { lazyPathsOf, type ScopeOptions, type UndoHistoryOptions } from './options/options'
import { isHistoryType, requirePlugin } from './redux'
import type { HistoryOverrides, Plugin, Reduction, Scope } from './redux'
import { isLoad } from './support/loadActions'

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
  checkpoints: { actions: ['checkpoint', 'jumpToCheckpoint', 'squashSince', 'discardSince'] },
  branches: { actions: ['switchBranch'] },
}

/** Checks the options at once, and gives the plugin that checks each action. */
export function tellOfMissingPlugins(
  options: UndoHistoryOptions,
  given: readonly Plugin[],
): Plugin {
  const store = { plugins: given.map(({ name }) => name) }
  const check = (kind: keyof Serves, name: string, what: string) => {
    for (const [plugin, serves] of Object.entries(SERVES)) {
      if (serves[kind]?.some((each) => each === name)) requirePlugin(store, plugin, what)
    }
  }
  const checkRule = (rule: object) => {
    for (const name of namesIn(rule)) check('rules', name, `\`${name}\``)
  }
  for (const scope of [options, ...Object.values(options.scopes ?? {})]) {
    for (const name of namesIn(scope)) check('options', name, `the option \`${name}\``)
    for (const { rule } of scope.commands ?? []) checkRule(rule)
  }
  if (lazyPathsOf(options).length) requirePlugin(store, 'integrations', 'a path that ends in "?"')
  return {
    name: 'missingPlugins',
    runtime: (inner) => ({
      reduceRoot(before, arrival, reports) {
        const { action, meta, source } = arrival
        if (source === 'dispatch') {
          checkRule(meta)
          if (isHistoryType(action.type))
            check('actions', action.type.split('/')[1] ?? '', `"${action.type}"`)
        }
        return inner.reduceRoot(before, arrival, reports)
      },
      defaultRule(action) {
        if (isLoad(action)) requirePlugin(store, 'integrations', `"${action.type}"`)
        return inner.defaultRule(action)
      },
      perform(reduction, scope, operation) {
        const outcome = inner.perform(reduction, scope, operation)
        if (isEdit(operation) && outcome.event === 'clear') warnOfDrop(reduction, scope)
        return outcome
      },
    }),
  }
}

/** Those that ask for something. An empty list, `false` and `undefined` do not. */
function namesIn(given: object): string[] {
  const asks = (value: unknown) =>
    Array.isArray(value) ? value.length > 0 : !!value || value === 0
  return Object.entries(given).flatMap(([name, value]) => (asks(value) ? name : []))
}

function warnOfDrop({ action, source }: Reduction, { id }: Scope): void {
  if (source === 'replay') return
  console.warn(
    `undoHistory: "${action.type}" changed tracked state without being recorded, so the entries of ` +
      `"${id}" were dropped. To undo around such changes, pass plugins: [collaboration()] to the ` +
      "enhancer, with import { collaboration } from '@backstitch/core'.",
  )
}
