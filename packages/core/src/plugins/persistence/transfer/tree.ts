// In a history, a branch goes by its first entry's id and a height counts dropped entries too.
// A stored branch goes by its index, and nothing has been dropped.
import { EMPTY_SIDE, nearestId, onLine, positionOf, savedAt } from '../../base'
import type { History, Point, Side } from '../../base'
import type { BranchingHistory } from '../../branches/tree'
import type { NamedHistory } from '../../checkpoints/namedPoints'
import type { SharedHistory, SharedSide } from '../../collaboration/types'
import type { StoredPoint, StoredSide, StoredTree } from '../format/stored'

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
    checkpoints: checkpoints.map(({ name, point }) => ({ name, ...exportPoint(point) })),
    savedOnBranch: branch === null || height === null ? undefined : { branch, height },
  }
}

export function loadTree(
  history: SharedHistory,
  { branches, checkpoints, savedOnBranch }: StoredTree,
  loadSide: (side: StoredSide) => Side,
): TreeHistory {
  if (!branches.length && !checkpoints.length) return history
  const loaded = branches.map((branch) => ({ ...branch, future: loadSide(branch.future) }))
  const idAt = (index: number) => nearestId(loaded[index]?.future ?? EMPTY_SIDE) as number
  const pointAt = (branch: number | null, height: number) =>
    branch === null ? height : { side: idAt(branch), height }
  const loadPoint = ({ branch, height }: StoredPoint) =>
    height === null ? null : pointAt(branch, height)
  return {
    ...history,
    branches: loaded.map(({ parent, fork, future }, i) => ({
      id: idAt(i),
      fork: pointAt(parent, fork),
      future,
    })),
    checkpoints: checkpoints.map((point) => ({ name: point.name, point: loadPoint(point) })),
    saves: savedOnBranch ? savedAt(loadPoint(savedOnBranch)) : history.saves,
  }
}
