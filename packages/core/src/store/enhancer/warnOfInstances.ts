// A development check. An instance is a single value, so one unrecorded edit of it conflicts with all.
import {
  diff,
  editsOf,
  isObject,
  nameOfKey,
  shapeOf,
  timeOf,
  type Change,
  type Path,
} from '../../changes'
import { entriesOf, listSteps, type Timeline } from '../../timeline'
import { stateOf } from '../state/history'
import type { Reduction } from '../state/reduction'
import type { Scope } from '../state/scope'

interface Replaced {
  readonly path: Path
  readonly instance: object
}

/** Warns, once a store, if an unrecorded edit has replaced an instance that entries replaced too. */
export function warnOfInstances(
  reduction: Reduction,
  scope: Scope,
  before: unknown,
  after: unknown,
): void {
  const { runtime, action } = reduction
  const { timeline } = stateOf(reduction, scope)
  const hasEntries = timeline.past.entries.size + timeline.future.entries.size > 0
  if (runtime.hasWarnedOfInstances || !hasEntries) return
  const replaced = instancesIn(diff(after, before, scope.definition.mask), scope.path)
  const found = replaced.find((each) => entriesDependOn(each, timeline, scope.path))
  if (!found) return
  runtime.hasWarnedOfInstances = true
  console.warn(
    `undoHistory: the unrecorded "${action.type}" replaced the ${found.instance.constructor?.name} ` +
      `at "${found.path.join('.')}". An instance is one value, so the entries that changed it can ` +
      'no longer be undone. Declare it in `schema` with asCustom({ toPlain, fromPlain }).',
  )
}

/** Indexes shift from entry to entry, so they are left out of the comparison. */
function entriesDependOn({ path }: Replaced, { past, future }: Timeline, root: Path): boolean {
  const pattern = (keys: Path) => keys.map((key) => (/^\d+$/.test(key) ? '*' : key)).join('.')
  const steps = [...entriesOf(past), ...entriesOf(future)].flatMap(listSteps)
  const replaced = steps.flatMap(({ change }) => instancesIn(change, root))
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
