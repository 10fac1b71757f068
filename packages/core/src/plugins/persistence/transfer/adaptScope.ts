import type { UnknownAction } from '@reduxjs/toolkit'
import { NO_CHANGE, type Change } from '../../../changes'
import { refused } from '../../../support/storedJson'
import { isPlain, matchersOf, ownCommandsOf, ruleAmong } from '../../base'
import type { Command, Runtime, Scope } from '../../base'
import { maskOfScope } from '../../diffs/diffs'
import type { Effect } from '../../effects/calls'
import { checkChanges } from '../format/checkChanges'
import { mapSides, sidesOf, type StoredEntry, type StoredPiece } from '../format/stored'
import type { StoredScope, StoredSide, StoredTree } from '../format/stored'
import { mapPieces, recordedSide } from './recordedChanges'
import { restorePathsOf, storedState } from './recordedValues'

/**
 * Adapts a stored scope to a store whose options may differ from the export's. It loses its changes
 * to what the store does not track, its effects that no rule is for, what needs a plugin that the
 * store lacks, and its `restore` values unless they are for the same paths.
 */
export function adaptScope(stored: StoredScope, scope: Scope, runtime: Runtime): StoredScope {
  const mask = maskOfScope(scope)
  if (!scope.path.length && replacesRoot(stored)) {
    throw wrongScope(scope, 'it would replace the whole root state')
  }
  checkHoldsSlices(stored.state, scope)
  const restores = `${stored.restore}` === `${restorePathsOf(mask)}`
  const adaptPiece = (piece: StoredPiece): StoredPiece => {
    const restore = restores ? piece.restore : undefined
    const effect = piece.effect && hasRule(runtime, scope, piece.effect) ? piece.effect : undefined
    const isSame = restore === piece.restore && effect === piece.effect
    return isSame ? piece : { ...piece, restore, effect, isExternal: effect && piece.isExternal }
  }
  const state = storedState(stored.state, mask)
  const adaptSide = (side: StoredSide) => mapPieces(recordedSide(side, mask), adaptPiece)
  const adapted = mapSides({ ...stored, state, tree: forPlugins(stored.tree, runtime) }, adaptSide)
  checkChanges(adapted)
  return dropIdleEntries(adapted)
}

function forPlugins(tree: StoredTree, { plugins }: Runtime): StoredTree {
  if (!plugins.includes('tree')) return { branches: [], checkpoints: [] }
  return plugins.includes('checkpoints') ? tree : { ...tree, checkpoints: [] }
}

/** Loading a state that is about other slices would only wipe the history, and mark it as saved. */
export function checkHoldsSlices(state: unknown, scope: Scope): void {
  const mask = maskOfScope(scope)
  if (scope.path.length || mask.tracked || !isPlain(state)) return
  const slices = mask.leads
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
    entries.some(({ pieces }) => pieces.some(({ change, gap }) => swaps(change) || swaps(gap)))
  return !isPlain(stored.state) || sidesOf(stored).some(([, side]) => swapsIn(side))
}

/** The state before a stored command is not known, so a predicate that reads it may match. */
export function hasRule({ options }: Runtime, { id }: Scope, { action }: Effect): boolean {
  const commands = [...ownCommandsOf(options, id), ...(options.commands ?? [])]
  if (commands.some((each) => readsState(each) && each.rule.effect)) return true
  try {
    const others = commands.filter((each) => !readsState(each))
    return !!ruleAmong(others, action as UnknownAction, undefined)?.effect
  } catch {
    // A matcher has tripped over a payload that this app would not have made.
    return false
  }
}

function readsState(command: Command): boolean {
  return matchersOf(command).some(
    (each) => typeof each === 'function' && !('type' in each) && each.length > 1,
  )
}

/** Those on a branch go once a redo meets them. */
function dropIdleEntries(stored: StoredScope): StoredScope {
  const { past, future, saved, tree } = stored
  const acts = ({ pieces }: StoredEntry) =>
    pieces.some(({ change, gap, isExternal }) => change !== NO_CHANGE || gap || isExternal)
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
