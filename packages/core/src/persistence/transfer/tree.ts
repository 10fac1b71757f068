// In a timeline, a branch goes by its first entry's id and a height counts dropped entries too.
// A stored branch goes by its index, and nothing has been dropped.
import { moveTree, peek, positionOf, savedPosition } from '../../timeline'
import type { NamedPoint, Side, Timeline } from '../../timeline'
import type { StoredSide, StoredTree } from '../format/stored'

type Place = Omit<NamedPoint, 'name'>

const OUT_OF_REACH: Place = { branch: null, height: null }

export function exportTree(timeline: Timeline, exportSide: (side: Side) => StoredSide): StoredTree {
  const tree = moveTree(timeline.tree, (height) => positionOf(timeline, height))
  const indexOf = (id: number) => tree.branches.findIndex((branch) => branch.id === id)
  const exportPlace = ({ branch, height }: Place): Place => {
    if (branch === null) return { branch, height }
    // The limits may have dropped its branch, or cut that short.
    const length = tree.branches[indexOf(branch)]?.future.entries.size ?? -1
    return height !== null && height <= length ? { branch: indexOf(branch), height } : OUT_OF_REACH
  }
  const saved = savedPosition(timeline) === null ? timeline.saves.onBranch : undefined
  const { branch, height } = exportPlace(saved ?? OUT_OF_REACH)
  return {
    branches: tree.branches.map(({ parent, fork, future }) => ({
      parent: parent === null ? null : indexOf(parent),
      fork,
      future: exportSide(future),
    })),
    checkpoints: tree.checkpoints.map((point) => ({ name: point.name, ...exportPlace(point) })),
    savedOnBranch: branch === null || height === null ? undefined : { branch, height },
  }
}

export function loadTree(
  timeline: Timeline,
  { branches, checkpoints, savedOnBranch }: StoredTree,
  loadSide: (side: StoredSide) => Side,
): Timeline {
  if (!branches.length && !checkpoints.length) return timeline
  const loaded = branches.map((branch) => ({ ...branch, future: loadSide(branch.future) }))
  const ids = loaded.map(({ future }) => peek(future.entries)?.info.id)
  const idAt = (index: number) => ids[index] as number
  const idOrLine = (index: number | null) => (index === null ? null : idAt(index))
  const tree = {
    branches: loaded.map((each, i) => ({ ...each, id: idAt(i), parent: idOrLine(each.parent) })),
    checkpoints: checkpoints.map((point) => ({ ...point, branch: idOrLine(point.branch) })),
  }
  const onBranch = savedOnBranch && { ...savedOnBranch, branch: idAt(savedOnBranch.branch) }
  return { ...timeline, tree, saves: { ...timeline.saves, onBranch } }
}
