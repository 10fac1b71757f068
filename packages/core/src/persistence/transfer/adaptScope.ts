import type { UnknownAction } from '@reduxjs/toolkit'
import { isPlain, NO_CHANGE, type Change } from '../../changes'
import type { Config } from '../../store/options/config'
import { mayHaveEffect } from '../../store/options/rules'
import type { Scope } from '../../store/state/scope'
import { refused } from '../../store/stored/HistoryFormatError'
import type { Effect } from '../../timeline'
import { checkChanges } from '../format/checkChanges'
import { mapSides, sidesOf } from '../format/stored'
import type { StoredEntry, StoredScope, StoredSide, StoredStep, StoredTree } from '../format/stored'
import { mapSteps, recordedSide } from './recordedChanges'
import { onlyRecorded, restorePathsOf } from './recordedValues'

/**
 * Adapts a stored scope to a store whose options may differ from the export's. It loses its changes
 * to what the store does not track, its effects that no rule is for, what needs a plugin that the
 * store lacks, and its `restore` values unless they are for the same paths.
 */
export function adaptScope(stored: StoredScope, scope: Scope, config: Config): StoredScope {
  const { mask } = scope.definition
  if (!scope.path.length && replacesRoot(stored)) {
    throw wrongScope(scope, 'it would replace the whole root state')
  }
  checkHoldsSlices(stored.state, scope)
  const restores = `${stored.restore}` === `${restorePathsOf(mask)}`
  const adaptStep = (step: StoredStep): StoredStep => {
    const restore = restores ? step.restore : undefined
    const effect = step.effect && hasRule(config, scope, step.effect) ? step.effect : undefined
    return restore === step.restore && effect === step.effect ? step : { ...step, restore, effect }
  }
  const state = onlyRecorded(stored.state, mask)
  const adapted = mapSides({ ...stored, state, tree: forPlugins(stored.tree, config) }, (side) =>
    mapSteps(recordedSide(side, mask), adaptStep),
  )
  checkChanges(adapted)
  return dropIdleEntries(adapted)
}

function forPlugins(tree: StoredTree, { plugins }: Config): StoredTree {
  const has = (name: string) => plugins.some((plugin) => plugin.name === name)
  const checkpoints = has('checkpoints') ? tree.checkpoints : []
  if (has('branches')) return { ...tree, checkpoints }
  const onLine = checkpoints.map((point) =>
    point.branch === null ? point : { ...point, branch: null, height: null },
  )
  return { branches: [], checkpoints: onLine }
}

/** Loading a state that is about other slices would only wipe the history, and mark it as saved. */
export function checkHoldsSlices(state: unknown, scope: Scope): void {
  const { each, tracks, mask } = scope.definition
  if (each || mask.tracked || !isPlain(state)) return
  const slices = tracks.flatMap((path) => path.slice(0, 1))
  const isForeign = (key: string) => !mask.children?.has(key)
  if (slices.some((slice) => slice in state) || !Object.keys(state).some(isForeign)) return
  throw wrongScope(scope, `its state has no "${slices.join('" or "')}"`)
}

function wrongScope({ id }: Scope, why: string): Error {
  return refused(`The history does not fit the scope "${id}": ${why}.`)
}

function replacesRoot(stored: StoredScope): boolean {
  const swaps = (change: Change | undefined) => change?.kind === 'swap'
  const swapsIn = ({ drift, entries }: StoredSide) =>
    swaps(drift?.gap) ||
    entries.some(({ steps }) => steps.some(({ change, gap }) => swaps(change) || swaps(gap)))
  return !isPlain(stored.state) || sidesOf(stored).some(([, side]) => swapsIn(side))
}

function hasRule(config: Config, { definition }: Scope, { action }: Effect): boolean {
  try {
    return mayHaveEffect(config, definition, action as UnknownAction)
  } catch {
    // A matcher has tripped over a payload that this app would not have made.
    return false
  }
}

/** Those on a branch go once a redo meets them. */
function dropIdleEntries(stored: StoredScope): StoredScope {
  const { past, future, saved, tree } = stored
  const acts = ({ steps }: StoredEntry) =>
    steps.some(({ change, gap }) => change !== NO_CHANGE || gap)
  const oldestFirst = [...past.entries].reverse().concat(future.entries)
  const moved = (position: number) => oldestFirst.slice(0, position).filter(acts).length
  const branches = tree.branches.map((branch) =>
    branch.parent === null ? { ...branch, fork: moved(branch.fork) } : branch,
  )
  const checkpoints = tree.checkpoints.map((point) =>
    point.branch === null && point.height ? { ...point, height: moved(point.height) } : point,
  )
  return {
    ...stored,
    saved: saved && moved(saved),
    tree: { ...tree, branches, checkpoints },
    past: { ...past, entries: past.entries.filter(acts) },
    future: { ...future, entries: future.entries.filter(acts) },
  }
}
