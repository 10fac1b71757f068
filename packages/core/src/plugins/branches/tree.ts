// What branches do to a history. A future that would be dropped is kept, with what points into it.
import { EMPTY_SIDE, lostFrom, moveSaves, nearestId, onLine, positionOf, sameItems } from '../base'
import { trim, trimSide, type ClearOptions, type Engine, type History, type Moment } from '../base'
import type { Operation, Outcome, Point, PointMap, Recorded, Side } from '../base'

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

const NO_BRANCHES: readonly KeptBranch[] = []

export function branchesOf({ branches = NO_BRANCHES }: BranchingHistory): readonly KeptBranch[] {
  return branches
}

function withBranches(history: History, kept: readonly KeptBranch[]): BranchingHistory {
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

export function branchingEngine(inner: Engine, limit: number): Partial<Engine> {
  return {
    operations: {
      ...inner.operations,
      enterBranch,
      record(moment, command: Recorded) {
        const history = command.isFollowUp ? moment.history : leaveFuture(moment)
        return inner.operations.record({ history, value: moment.value }, command)
      },
    },
    perform(moment, operation) {
      const outcome = inner.perform(moment, operation)
      if (!branchesOf(outcome.history).length) return outcome
      const history = pruned(outcome.history, operation, limit)
      return history === outcome.history ? outcome : { ...outcome, history }
    },
    movePoints: (history, map) => moveForks(inner.movePoints(history, map), map),
    dropAside(history) {
      const all = branchesOf(history)
      return all.length ? withBranches(history, withinLimit(all, all.length - 1)) : undefined
    },
    mapAside(history, map) {
      const all = branchesOf(history)
      const mapped = all.map((branch) => {
        const future = map(branch.future, heightOfFork(routeTo(branch.id, all)?.[0] ?? branch))
        return future === branch.future ? branch : { ...branch, future }
      })
      return withBranches(history, mapped)
    },
  }
}

/** A branch goes when its fork is lost. */
function moveForks(history: History, map: PointMap): History {
  const all = branchesOf(history)
  if (all.every(({ fork }) => map(fork) === fork)) return history
  const moved = all.flatMap((branch) => {
    const fork = map(branch.fork)
    return fork === null ? [] : { ...branch, fork }
  })
  return withBranches(history, withRoute(moved))
}

function withRoute(all: readonly KeptBranch[]): KeptBranch[] {
  return all.filter(({ id }) => routeTo(id, all))
}

/** Makes a branch of the future, if there is one. A save that is under way there is given up. */
function leaveFuture({ history, value }: Moment): History {
  const { engine, past, future, saves } = history
  const id = nearestId(future)
  if (id === undefined) return history
  const fork = past.entries.height
  const left = { id, fork, future: engine.setAside?.(future, value) ?? future }
  const { underWay } = moveSaves(saves, lostFrom(fork + 1))
  const line = { ...history, future: EMPTY_SIDE, saves: { ...saves, underWay } }
  const aside = onLine((height) => (height > fork ? { side: id, height: height - fork } : height))
  return engine.movePoints(withBranches(line, [...branchesOf(history), left]), aside)
}

/** Makes a branch that forks at the present the future. In a replay it may be gone, or fork elsewhere. */
function enterBranch({ history, value }: Moment, { id }: Operation & { id: number }): Outcome {
  const fork = history.past.entries.height
  const branch = branchesOf(history).find((each) => each.id === id)
  if (branch?.fork !== fork) return { history, value }
  const moved = history.engine.movePoints(leaveFuture({ history, value }), (point) =>
    typeof point === 'object' && point?.side === id ? fork + point.height : point,
  )
  const others = branchesOf(moved).filter((each) => each.id !== id)
  const entered = { ...withBranches(moved, others), future: branch.future, run: undefined }
  return { history: trim(entered, history.limit), value }
}

function pruned(history: History, operation: Operation & ClearOptions, limit: number): History {
  const { kind, only } = operation
  if (kind === 'clear' && !only) return withBranches(history, [])
  const unlessDropped = onLine((height) => (positionOf(history, height) === null ? null : height))
  const inReach = moveForks(history, unlessDropped)
  const kept = withinLimit(branchesOf(inReach), limit)
  return withBranches(inReach, kind === 'setLimit' ? shortened(kept, history.limit) : kept)
}

/** Drops the branches that were left longest ago, but none that another forks from. */
function withinLimit(all: readonly KeptBranch[], limit: number): readonly KeptBranch[] {
  if (all.length <= limit) return all
  const oldestTip = all.find(({ id }) => !all.some((branch) => parentOf(branch) === id))
  const others = all.filter((branch) => branch !== oldestTip)
  return withinLimit(others, limit)
}

/** No branch holds more entries than its scope may. */
function shortened(all: readonly KeptBranch[], size: number): KeptBranch[] {
  const kept = all
    .filter(({ fork }) => size > 0 && (typeof fork === 'number' || fork.height <= size))
    .map((branch) => ({ ...branch, future: trimSide(branch.future, size) }))
  return withRoute(kept)
}
