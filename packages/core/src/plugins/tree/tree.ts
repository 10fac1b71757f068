import { definePlugin, onLine, positionOf, trimSide } from '../base'
import type { ClearOptions, Engine, History, HistoryPlugin, Operation, Side } from '../base'
import { branchesInSight, branchesOf, heightOfFork, moveForks, parentOf } from './keptBranches'
import { routeTo, withBranches, withRoute, type KeptBranch, type TreeEngine } from './keptBranches'

/** Looks after the branches that `branches()` and modal checkpoints make. Apps never name it. */
export function tree(): HistoryPlugin {
  return definePlugin({ name: 'tree', engine: treeEngine })
}

function treeEngine(inner: Engine): Partial<Engine> {
  return {
    perform(moment, operation) {
      const outcome = inner.perform(moment, operation)
      if (!branchesOf(outcome.history).length) return outcome
      const history = pruned(outcome.history, operation)
      return history === outcome.history ? outcome : { ...outcome, history }
    },
    movePoints: (history, map) => moveForks(inner.movePoints(history, map), map),
    dropAside: (history) =>
      branchesOf(history).length ? withoutOldest(history, branchesOf(history)) : undefined,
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

function pruned(history: History, { kind, only }: Operation & ClearOptions): History {
  if (kind === 'clear' && !only) return withBranches(history, [])
  const unlessDropped = onLine((height) => (positionOf(history, height) === null ? null : height))
  const kept = withinLimit(moveForks(history, unlessDropped))
  if (kind !== 'setLimit' || history.engine.keepsAll?.(history)) return kept
  // No branch holds more entries than its scope may.
  return shortenBranches(kept, (side) => trimSide(side, history.limit))
}

function withinLimit(history: History): History {
  const { branchLimit = 0 }: TreeEngine = history.engine
  const counted = branchesInSight(history)
  return counted.length > branchLimit ? withinLimit(withoutOldest(history, counted)) : history
}

/** Drops the branch that was left longest ago, but none that another forks from. */
function withoutOldest(history: History, among: readonly KeptBranch[]): History {
  const oldestTip = among.find(({ id }) => !among.some((branch) => parentOf(branch) === id))
  const others = branchesOf(history).filter((branch) => branch !== oldestTip)
  return withBranches(history, others)
}

/** A branch goes if nothing is left of it, or of the part of another that it forks from. */
export function shortenBranches(
  history: History,
  shorten: (side: Side, fork: number) => Side,
): History {
  const all = branchesOf(history.engine.mapAside?.(history, shorten) ?? history)
  const sizeOf = (id: number) => all.find((each) => each.id === id)?.future.entries.size ?? 0
  const kept = all.filter(
    ({ id, fork }) => sizeOf(id) && (typeof fork === 'number' || fork.height <= sizeOf(fork.side)),
  )
  return withBranches(history, withRoute(kept))
}
