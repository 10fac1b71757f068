import { refused } from '../../../support/storedJson'
import { ABSENT, getIn, historyStateOf, lazyPathsOf, parsePath } from '../../base'
import { scopeOptions, tracksEverySlice, type Path } from '../../base'
import type { StoredHistory, StoredScope } from '../format/stored'
import type { PersistOptions } from './persistOptions'

/** `combineSlices` drops the state of a slice that is yet to be injected, and so would our next write. */
export function checkSlicesKept(
  { scopes, app }: StoredHistory,
  start: object,
  loaded: object,
  { include = [] }: PersistOptions,
): void {
  const included = include
    .map((path) => parsePath(path).slice(0, 1))
    .filter((slice) => getIn(app?.state, slice) !== ABSENT)
  const lost = [...storedLazyPaths(scopes, start), ...included].find(
    (lazy) => getIn(start, lazy) === ABSENT && getIn(loaded, lazy) === ABSENT,
  )
  if (!lost) return
  const path = lost.join('.')
  throw refused(`The store has no reducer for "${path}". Inject it before calling persistHistory.`)
}

/** What is stored of the tracked paths that may be absent at start. With `*`, any slice may be. */
function storedLazyPaths(scopes: readonly StoredScope[], start: object): Path[] {
  const { options } = historyStateOf(start).runtime
  const isStored = (lazy: Path) =>
    scopes.some(({ path, state }) =>
      path.length ? lazy.every((key, i) => key === path[i]) : getIn(state, lazy) !== ABSENT,
    )
  const everySlice = scopeOptions(options)
    .filter(([, scope]) => tracksEverySlice(scope))
    .flatMap(([name]) => Object.keys(scopes.find(({ id }) => id === name)?.state ?? {}))
  return [...lazyPathsOf(options).filter(isStored), ...everySlice.map((slice) => [slice])]
}
