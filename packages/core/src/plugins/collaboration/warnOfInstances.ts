// A development check. An instance is a single value, so one unrecorded edit of it conflicts with all.
import { diff, editsOf, nameOfKey, type Change } from '../../changes'
import { entriesOf, isObject, listPieces, shapeOf, timeOf, warn } from '../base'
import type { Path, Reduction, ScopeEdit } from '../base'
import { sharedHistoryOf } from './side'
import type { SharedHistory } from './types'

interface Replaced {
  readonly path: Path
  readonly instance: object
}

/** Warns, once a store, if an unrecorded edit has replaced an instance that entries replaced too. */
export function warnOfInstances(reduction: Reduction, { scope, before, after }: ScopeEdit): void {
  const { runtime, action } = reduction
  const history = sharedHistoryOf(reduction, scope)
  const hasEntries = history.past.entries.size + history.future.entries.size > 0
  if (runtime.memo.hasWarnedOfInstances || !hasEntries) return
  const replaced = instancesIn(diff(after, before, history.engine.mask), scope.path)
  const found = replaced.find((each) => entriesDependOn(each, history, scope.path))
  if (!found) return
  runtime.memo.hasWarnedOfInstances = true
  warn(
    `the unrecorded "${action.type}" replaced the ${found.instance.constructor?.name} ` +
      `at "${found.path.join('.')}". An instance is one value, so the entries that changed it can ` +
      'no longer be undone. Declare it in `schema` with asCustom({ toPlain, fromPlain }).',
  )
}

/** Indexes shift from entry to entry, so they are left out of the comparison. */
function entriesDependOn({ path }: Replaced, { past, future }: SharedHistory, root: Path): boolean {
  const pattern = (keys: Path) => keys.map((key) => (/^\d+$/.test(key) ? '*' : key)).join('.')
  const pieces = [...entriesOf(past), ...entriesOf(future)].flatMap(listPieces)
  const replaced = pieces.flatMap(({ change }) => instancesIn(change, root))
  return replaced.some((each) => pattern(each.path) === pattern(path))
}

function instancesIn(change: Change | undefined, path: Path): Replaced[] {
  if (!change || change.kind === 'custom') return []
  if (change.kind === 'swap') {
    const { to } = change
    const isInstance = isObject(to) && shapeOf(to) === 'single' && timeOf(to) === undefined
    return isInstance ? [{ path, instance: to }] : []
  }
  return editsOf(change).flatMap((edit) =>
    edit.kind === 'field' ? instancesIn(edit.change, [...path, nameOfKey(edit.key)]) : [],
  )
}
