import { ABSENT, getIn, lazyPathsOf, noteUnrecordedChanges, PROBE, scopeOptions } from '../base'
import { tracksEverything } from '../base'
import type { Path, Plain, Reduction, UndoHistoryOptions } from '../base'

/**
 * An injected slice arrives with the next action, which may also be its first edit. An action that
 * no reducer knows gives the arrival alone, which is no command. The function that this gives notes
 * such an arrival, and returns the state that the edit itself starts from.
 */
export function createSliceAdmitter(
  options: UndoHistoryOptions,
): (reduction: Reduction, previous: unknown) => unknown {
  const lazyPaths = lazyPathsOf(options)
  const tracksEverySlice = scopeOptions(options).some(
    ([, { each, track }]) => !each && tracksEverything(track),
  )
  return (reduction, previous) => {
    const next = reduction.app
    const arrives = (path: Path) => getIn(previous, path) === ABSENT && getIn(next, path) !== ABSENT
    const anySliceArrives =
      tracksEverySlice && Object.keys(next as Plain).some((slice) => arrives([slice]))
    if (!anySliceArrives && !lazyPaths.some(arrives)) return previous
    const arrived: unknown = reduction.reducer(previous, PROBE)
    reduction.app = arrived
    // An engine that cannot rebase would drop its entries, though none of them is about this slice.
    noteUnrecordedChanges(reduction, previous, ({ engine }) => !engine.createAdapter)
    reduction.app = next
    return arrived
  }
}
