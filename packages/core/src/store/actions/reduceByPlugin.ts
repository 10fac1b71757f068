import { fail } from '../fail'
import type { HistoryPlugin } from '../options/plugin'
import type { Reduction } from '../state/reduction'
import { scopesNamed, type Scope } from '../state/scope'

/** All of a plugin. Apps, and the options, see only a part of it. */
export interface Plugin extends HistoryPlugin {
  /** Does what one of its actions asks of a scope. */
  readonly reduce: (reduction: Reduction, scope: Scope) => void
}

/** The plugins' actions are listed here, so that a store without one can say what it lacks. */
const PLUGIN_OF: Readonly<Record<string, HistoryPlugin['name']>> = {
  'undoHistory/checkpoint': 'checkpoints',
  'undoHistory/jumpToCheckpoint': 'checkpoints',
  'undoHistory/squashSince': 'checkpoints',
  'undoHistory/discardSince': 'checkpoints',
  'undoHistory/switchBranch': 'branches',
}

/** For a history action that the core does not know itself. */
export function reduceByPlugin(reduction: Reduction, scopeId: string): void {
  const { config, action, scopeStates } = reduction
  const name = PLUGIN_OF[action.type]
  if (!name) fail(`there is no action "${action.type}". Make history actions with their creators.`)
  const plugin = config.plugins.find((each) => each.name === name) as Plugin | undefined
  if (!plugin) fail(`"${action.type}" needs a plugin. Pass plugins: [${name}()] to undoHistory.`)
  for (const scope of scopesNamed(config, reduction.app, scopeId)) {
    plugin.reduce(reduction, scope)
  }
  reduction.isIdle = reduction.scopeStates === scopeStates
}
