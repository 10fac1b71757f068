// Futures that are kept aside, with what points into them.
import { EMPTY_SIDE, lostFrom, moveSaves, nearestId, onLine, sameItems } from '../base'
import type { Engine, History, Moment, Point, PointMap, Side } from '../base'

/** A future that was left behind. */
export interface KeptBranch {
  /** That of its first entry. */
  readonly id: number
  /** On the line that the present is on, or on another branch. */
  readonly fork: NonNullable<Point>
  readonly future: Side
}

export interface BranchingHistory extends History {
  /** Oldest first. */
  readonly branches?: readonly KeptBranch[]
}

export interface TreeEngine extends Engine {
  /** The branches to keep, besides those that are held. Default: none. */
  readonly branchLimit?: number
  /** A branch that is *held* is out of sight for now, and no limit drops it. */
  holdsBranch?(history: History, id: number): boolean
}

const NO_BRANCHES: readonly KeptBranch[] = []

export function branchesOf({ branches = NO_BRANCHES }: BranchingHistory): readonly KeptBranch[] {
  return branches
}

export function branchesInSight(history: History): readonly KeptBranch[] {
  const engine: TreeEngine = history.engine
  return branchesOf(history).filter(({ id }) => !engine.holdsBranch?.(history, id))
}

export function withBranches(history: History, kept: readonly KeptBranch[]): BranchingHistory {
  return sameItems(kept, branchesOf(history)) ? history : { ...history, branches: kept }
}

export function parentOf({ fork }: KeptBranch): number | null {
  return typeof fork === 'number' ? null : fork.side
}

/** The number of entries before a branch, along its parent or the line. */
export function heightOfFork({ fork }: KeptBranch): number {
  return typeof fork === 'number' ? fork : fork.height
}

/** The branches that lead from the present's line to one, ending with it, if they are all there. */
export function routeTo(id: number, all: readonly KeptBranch[]): KeptBranch[] | undefined {
  const branch = all.find((each) => each.id === id)
  if (!branch) return
  return typeof branch.fork === 'number' ? [branch] : routeTo(branch.fork.side, all)?.concat(branch)
}

/** A branch goes when its fork is lost. */
export function moveForks(history: History, map: PointMap): History {
  const all = branchesOf(history)
  if (all.every(({ fork }) => map(fork) === fork)) return history
  const moved = all.flatMap((branch) => {
    const fork = map(branch.fork)
    return fork === null ? [] : { ...branch, fork }
  })
  return withBranches(history, withRoute(moved))
}

export function withRoute(all: readonly KeptBranch[]): KeptBranch[] {
  return all.filter(({ id }) => routeTo(id, all))
}

/** Makes a branch of the future, if there is one. */
export function setFutureAside({ history, value }: Moment): History {
  const { engine, past, future } = history
  const id = nearestId(future)
  if (id === undefined) return history
  const fork = past.entries.height
  const left = { id, fork, future: engine.setAside?.(future, value) ?? future }
  const line = withBranches({ ...history, future: EMPTY_SIDE }, [...branchesOf(history), left])
  const aside = onLine((height) => (height > fork ? { side: id, height: height - fork } : height))
  return engine.movePoints(line, aside)
}

/** As `setFutureAside`, when the user goes another way. A save that is under way there is given up. */
export function leaveFuture({ history, value }: Moment): History {
  const { past, future, saves } = history
  if (!future.entries.size) return history
  const { underWay } = moveSaves(saves, lostFrom(past.entries.height + 1))
  return setFutureAside({ history: { ...history, saves: { ...saves, underWay } }, value })
}

/** Makes a branch that forks at the present the future. In a replay it may be gone, or fork elsewhere. */
export function enterBranch({ history, value }: Moment, id: number | undefined): History {
  const { engine, past } = history
  const fork = past.entries.height
  const branch = branchesOf(history).find((each) => each.id === id)
  if (branch?.fork !== fork) return history
  const moved = engine.movePoints(leaveFuture({ history, value }), (point) =>
    typeof point === 'object' && point?.side === branch.id ? fork + point.height : point,
  )
  const others = branchesOf(moved).filter((each) => each.id !== id)
  return { ...withBranches(moved, others), future: branch.future, run: undefined }
}
