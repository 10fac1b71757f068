// In a history, a branch goes by its first entry's id and a height counts dropped entries too.
// A stored branch goes by its index, and nothing has been dropped.
import { EMPTY_STACK, onLine, peek, positionOf, savedAt } from '../../base'
import type { History, Point, Side } from '../../base'
import type { BranchingHistory } from '../../branches/tree'
import type { NamedHistory } from '../../checkpoints/namedPoints'
import type { SharedHistory, SharedSide } from '../../collaboration/types'
import type { StoredPoint, StoredSide, StoredTree } from '../format/stored'

export type TreeHistory = SharedHistory & BranchingHistory & NamedHistory

const OUT_OF_REACH: StoredPoint = { branch: null, height: null }

export function exportTree(
  history: History,
  exportSide: (side: SharedSide) => StoredSide,
): StoredTree {
  const byPosition = history.engine.movePoints(
    history,
    onLine((height) => positionOf(history, height)),
  )
  const { branches = [], checkpoints = [], saves } = byPosition as TreeHistory
  const indexOf = (id: number) => branches.findIndex((branch) => branch.id === id)
  const exportPoint = (point: Point): StoredPoint => {
    if (point === null || typeof point === 'number') return { branch: null, height: point }
    const [branch, { height }] = [indexOf(point.side), point]
    // The limits may have dropped its branch, or cut that short.
    return height <= (branches[branch]?.future.entries.size ?? -1)
      ? { branch, height }
      : OUT_OF_REACH
  }
  const { branch, height } = exportPoint(saves.savedPoint)
  return {
    branches: branches.map(({ fork, future }) => ({
      ...(typeof fork === 'number'
        ? { parent: null, fork }
        : { parent: indexOf(fork.side), fork: fork.height }),
      future: exportSide(future as SharedSide),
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
  const idAt = (index: number) =>
    peek(loaded[index]?.future.entries ?? EMPTY_STACK)?.info.id as number
  const pointAt = (branch: number | null, height: number) =>
    branch === null ? height : { side: idAt(branch), height }
  return {
    ...history,
    branches: loaded.map(({ parent, fork, future }, i) => ({
      id: idAt(i),
      fork: pointAt(parent, fork),
      future,
    })),
    checkpoints: checkpoints.map(({ name, branch, height }) => ({
      name,
      point: height === null ? null : pointAt(branch, height),
    })),
    saves: savedOnBranch
      ? savedAt(pointAt(savedOnBranch.branch, savedOnBranch.height))
      : history.saves,
  }
}
