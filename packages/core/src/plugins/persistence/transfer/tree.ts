// In a history, a branch goes by its first entry's id and a height counts dropped entries too.
// A stored branch goes by its index, and nothing has been dropped.
import { EMPTY_SIDE, nearestId, onLine, positionOf, savedAt } from '../../base'
import type { History, Point, Side } from '../../base'
import type { NamedHistory } from '../../checkpoints/namedPoints'
import type { SharedHistory, SharedSide } from '../../collaboration/types'
import type { BranchingHistory } from '../../tree/keptBranches'
import type { StoredPoint, StoredScope, StoredSide, StoredTree } from '../format/stored'

export type TreeHistory = SharedHistory & BranchingHistory & NamedHistory

export function exportTree(history: History, write: (side: SharedSide) => StoredSide): StoredTree {
  const byPosition = onLine((height) => positionOf(history, height))
  const moved = history.engine.movePoints(history, byPosition) as TreeHistory
  const { branches = [], checkpoints = [], saves } = moved
  const indexOf = (id: number) => branches.findIndex((branch) => branch.id === id)
  const exportPoint = (point: Point): StoredPoint => {
    if (point === null || typeof point === 'number') return { branch: null, height: point }
    const [branch, { height }] = [indexOf(point.side), point]
    // The limits may have dropped its branch, or cut that short.
    const isInReach = height <= (branches[branch]?.future.entries.size ?? -1)
    return isInReach ? { branch, height } : { branch: null, height: null }
  }
  const { branch, height } = exportPoint(saves.savedPoint)
  return {
    branches: branches.map(({ fork, future }) => ({
      ...(typeof fork === 'number'
        ? { parent: null, fork }
        : { parent: indexOf(fork.side), fork: fork.height }),
      future: write(future as SharedSide),
    })),
    checkpoints: checkpoints.map(({ point, spared, ...named }) => ({
      ...named,
      ...exportPoint(point),
      spared: [...spared],
    })),
    savedOnBranch: branch === null || height === null ? undefined : { branch, height },
  }
}

/** `renew` gives the id that a stored entry has in the store. */
export function loadTree(
  history: SharedHistory,
  { tree, future }: StoredScope,
  loadSide: (side: StoredSide) => Side,
  renew: (id: number) => number,
): TreeHistory {
  const { branches, checkpoints, savedOnBranch } = tree
  if (!branches.length && !checkpoints.length) return history
  const loaded = branches.map((branch) => ({ ...branch, future: loadSide(branch.future) }))
  const idAt = (index: number) => nearestId(loaded[index]?.future ?? EMPTY_SIDE) as number
  const pointAt = (branch: number | null, height: number) =>
    branch === null ? height : { side: idAt(branch), height }
  const loadPoint = ({ branch, height }: StoredPoint) =>
    height === null ? null : pointAt(branch, height)
  const sides = [future, ...branches.map((branch) => branch.future)]
  const notApplied = sides.flatMap(({ entries }) => entries.map(({ id }) => id))
  return {
    ...history,
    branches: loaded.map(({ parent, fork, future }, i) => ({
      id: idAt(i),
      fork: pointAt(parent, fork),
      future,
    })),
    checkpoints: checkpoints.map(({ name, spared = notApplied, isModal, redo, ...point }) => ({
      name,
      point: loadPoint(point),
      spared: new Set(spared.map(renew)),
      isModal,
      redo: redo === undefined ? redo : renew(redo),
    })),
    saves: savedOnBranch ? savedAt(loadPoint(savedOnBranch)) : history.saves,
  }
}
