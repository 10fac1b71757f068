// What branches do to a timeline. A future that would be dropped is kept, with what points into it.
import { NO_TRAIL } from '../changes'
import { EMPTY_SIDE, moveTree, peek, positionOf, routeTo, trim, trimSide } from '../timeline'
import type { KeptBranch, Moment, Timeline, TimelinePlugin, Tree } from '../timeline'

export const NAME = 'branches'

/** The payload of its one operation, which makes a branch that forks at the present the future. */
export interface Entering {
  readonly branch: number
}

export function createTimelinePlugin(limit: number): TimelinePlugin {
  return (moment, operation, next) => {
    let { timeline } = moment
    if (operation.kind === 'record' && !operation.isFollowUp) timeline = leaveFuture(moment)
    if (operation.kind === 'plugin' && operation.plugin === NAME) {
      timeline = enter(moment, (operation.payload as Entering).branch)
    }
    const outcome = next({ timeline, value: moment.value })
    const { tree } = outcome.timeline
    if (!tree.branches.length) return outcome
    let pruned = withinLimit(withinReach(outcome.timeline), limit)
    if (operation.kind === 'clear' && !operation.only) pruned = { ...pruned, branches: [] }
    if (operation.kind === 'setLimit') pruned = shortened(pruned, operation.limit)
    return pruned === tree
      ? outcome
      : { ...outcome, timeline: { ...outcome.timeline, tree: pruned } }
  }
}

/** Makes a branch of the future, if there is one. */
function leaveFuture({ timeline, value }: Moment): Timeline {
  const { past, future, tree, saves } = timeline
  const id = peek(future.entries)?.info.id
  if (id === undefined) return timeline
  const fork = past.entries.height
  const isAhead = (height: number | null): height is number => height !== null && height > fork
  const checkpoints = tree.checkpoints.map((point) =>
    point.branch === null && isAhead(point.height)
      ? { ...point, branch: id, height: point.height - fork }
      : point,
  )
  const others = tree.branches.map((branch) =>
    branch.parent === null && isAhead(branch.fork)
      ? { ...branch, parent: id, fork: branch.fork - fork }
      : branch,
  )
  // Nothing keeps a branch up to date. All that happens until it is entered counts as one edit by others.
  const drift = future.drift ?? { base: value, trail: NO_TRAIL }
  const left = {
    id,
    parent: null,
    fork,
    future: { ...future, drift: { ...drift, isShared: false } },
  }
  const { savedPoint } = saves
  const underWay = saves.underWay.map((save) =>
    isAhead(save.height) ? { ...save, height: null } : save,
  )
  return {
    ...timeline,
    future: EMPTY_SIDE,
    tree: { checkpoints, branches: [...others, left] },
    saves: isAhead(savedPoint)
      ? { savedPoint: null, underWay, onBranch: { branch: id, height: savedPoint - fork } }
      : { ...saves, underWay },
  }
}

/** When operations are performed again, the branch may be gone or fork elsewhere. Then nothing happens. */
function enter(moment: Moment, id: number): Timeline {
  const fork = moment.timeline.past.entries.height
  const branch = moment.timeline.tree.branches.find((each) => each.id === id)
  if (branch?.parent !== null || branch.fork !== fork) return moment.timeline
  const timeline = leaveFuture(moment)
  const { tree, saves } = timeline
  const checkpoints = tree.checkpoints.map((point) =>
    point.branch === id && point.height !== null
      ? { ...point, branch: null, height: fork + point.height }
      : point,
  )
  const branches = tree.branches
    .filter((each) => each.id !== id)
    .map((each) => (each.parent === id ? { ...each, parent: null, fork: fork + each.fork } : each))
  const { onBranch, underWay } = saves
  const entered = {
    ...timeline,
    future: branch.future,
    tree: { checkpoints, branches },
    saves: onBranch?.branch === id ? { savedPoint: fork + onBranch.height, underWay } : saves,
    run: undefined,
  }
  return trim(entered, timeline.limit)
}

function withinReach(timeline: Timeline): Tree {
  return moveTree(timeline.tree, (height) =>
    positionOf(timeline, height) === null ? null : height,
  )
}

/** Drops the branches that were left longest ago, but none that another forks from. */
function withinLimit(tree: Tree, limit: number): Tree {
  let { branches } = tree
  const isTip = ({ id }: KeptBranch) => !branches.some(({ parent }) => parent === id)
  while (branches.length > limit) {
    const oldest = branches.find(isTip)
    branches = branches.filter((branch) => branch !== oldest)
  }
  return branches === tree.branches ? tree : { ...tree, branches }
}

/** No branch holds more entries than its scope may. */
function shortened(tree: Tree, size: number): Tree {
  const branches = tree.branches
    .filter(({ parent, fork }) => size > 0 && (parent === null || fork <= size))
    .map((branch) => ({ ...branch, future: trimSide(branch.future, size) }))
  return { ...tree, branches: branches.filter(({ id }) => routeTo(id, branches)) }
}
