// What a store goes through while the storage is being read is made again on what was stored.
import { ABSENT, appStateOf, getIn, historyOf, historyStateOf, isSummary, metaOf } from '../../base'
import { replay, ruleFor, setHistory, setValue, valueIn, withTracked } from '../../base'
import { groupBy, inEachScope } from '../../base'
import type { CommandRule, Operation, Performed, Reduction, Report, Scope } from '../../base'
import { maskOfScope } from '../../diffs/diffs'
import { replaceRecorded } from '../transfer/recordedValues'

export interface EarlyEdits {
  /** The state when reading began, and the scope that was active then. */
  readonly start: unknown
  readonly active: string
  readonly reports: readonly Report[]
}

export function operationsOn({ id }: Scope, { reports }: Pick<EarlyEdits, 'reports'>): Operation[] {
  return reports.flatMap((report) => byScope(report).get(id) ?? []).map((each) => each.operation)
}

const grouped = /* @__PURE__ */ new WeakMap<Report, Map<string, Performed[]>>()

/** One action may have edited thousands of scopes, and each of them asks for its part. */
function byScope(report: Report): Map<string, Performed[]> {
  const groups = grouped.get(report) ?? groupBy(report.performed, ({ scope }) => scope.id)
  grouped.set(report, groups)
  return groups
}

function ruleOf({ action, previousState }: Report, { id }: Scope): CommandRule {
  return ruleFor(historyStateOf(previousState).runtime, id, action, appStateOf(previousState))
}

function refreshes(report: Report, scope: Scope): boolean {
  const { record, reset } = ruleOf(report, scope)
  return (metaOf(report.action)?.record ?? record) === 'refresh' && !reset
}

export function endOfStoredCalls(scope: Scope, early: EarlyEdits): 'reset' | 'logout' | undefined {
  if (early.reports.some((report) => ruleOf(report, scope).reset === 'all')) return 'logout'
  return operationsOn(scope, early).some(({ kind }) => kind === 'reset') ? 'reset' : undefined
}

/** As an edit, an early refresh would write over the stored calls. So its action is reduced again. */
export function refreshAgain(
  reduction: Reduction,
  loaded: readonly Scope[],
  early: EarlyEdits,
): void {
  for (const report of early.reports) {
    const scopes = loaded.filter((scope) => refreshes(report, scope))
    if (!scopes.length) continue
    const { action } = report
    const again: Reduction = { ...reduction, action, meta: { ...metaOf(action) } }
    const reduced: unknown = reduction.reducer(reduction.app, action)
    inEachScope(again, scopes, (scope) => {
      const value = getIn(reduced, scope.path)
      if (value === ABSENT) return
      setValue(again, scope, withTracked(scope.engine, valueIn(again, scope), value))
    })
    reduction.runtime.recordChanges(again, reduction.app)
    Object.assign(reduction, { state: again.state, app: again.app })
  }
}

/** Listeners and effects have heard of these operations already, so nobody is told again. */
export function performEarlyEdits(reduction: Reduction, scope: Scope, early: EarlyEdits): void {
  const all = operationsOn(scope, {
    reports: early.reports.filter((each) => !refreshes(each, scope)),
  })
  const operations = all.slice(all.map(({ kind }) => kind).lastIndexOf('remove') + 1)
  if (!operations.length) return
  const value = valueIn(reduction, scope)
  const withdrawn = operations.filter(isSummary).flatMap((each) => each.withdrawn ?? [])
  const isLeftOut = (operation: Operation) => isSummary(operation) || withdrawn.includes(operation)
  const history = historyOf(reduction.state, scope)
  const end = replay({ history, value }, operations, { isLeftOut })
  setHistory(reduction, scope.id, end.history)
  setValue(reduction, scope, replaceRecorded(value, end.value, maskOfScope(scope)))
}
