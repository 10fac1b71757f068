import type { Mask } from '../../../changes'
import { rebase } from '../../../rebase'
import { ABSENT, getIn, historyOf, isSummary, noteUnrecordedChanges, replay } from '../../base'
import { scopeIdOf, setFields, setHistory, setValue } from '../../base'
import type { Operation, Performed, Reduction, Scope } from '../../base'
import { maskOfScope } from '../../diffs/diffs'
import { definitionOf, definitionsOf, scopesOf, type ScopesState } from '../../scopes/definitions'
import type { StoredApp, StoredHistory } from '../format/stored'
import { loadScope, scopeToLoad } from '../transfer/loadScope'
import { replaceRecorded } from '../transfer/recordedValues'
import { EVERYTHING, includedIn } from './copy'

/** What the store went through while the storage was being read. */
export interface EarlyEdits {
  /** The state when reading began, and the scope that was active then. */
  readonly start: unknown
  readonly active: string
  readonly performed: readonly Performed[]
}

/** Loads a stored copy as if it had been there from the start, so that early edits come after it. */
export function reduceLoad(
  reduction: Reduction,
  { scopes, app }: StoredHistory,
  include: Mask,
  early: EarlyEdits,
): void {
  if (app) loadApp(reduction, app, new Set(scopes.map(({ id }) => id)), include, early)
  for (const stored of scopes) {
    const scope = scopeToLoad(reduction, stored.id)
    const operations = operationsOn(scope, early)
    const removal = operations.map(({ kind }) => kind).lastIndexOf('remove')
    // A child that came and went meanwhile only shared its key with the stored one.
    if (removal >= 0 && getIn(early.start, scope.path) !== ABSENT) continue
    loadScope(reduction, stored)
    performEarlyEdits(reduction, scope, operations.slice(removal + 1))
  }
}

function loadApp(
  reduction: Reduction,
  app: StoredApp,
  storedIds: ReadonlySet<string>,
  include: Mask,
  early: EarlyEdits,
): void {
  const { runtime, app: previous } = reduction
  const base = includedIn(early.start, include)
  const stored = replaceRecorded(base, app.state, include)
  const present = includedIn(previous, include)
  const rebased = rebase({ base, target: stored, present }, EVERYTHING).value
  reduction.app = replaceRecorded(previous, rebased, include)
  // A child of the initial state that the stored copy lacks was deleted in an earlier visit.
  for (const definition of definitionsOf(runtime)) {
    if (!definition.each || !app.parents.some((path) => `${path}` === `${definition.each}`)) {
      continue
    }
    for (const scope of scopesOf(definition, early.start)) {
      const wanted = storedIds.has(scope.id) || operationsOn(scope, early).length > 0
      if (!wanted && runtime.findScope(reduction.app, scope.id)) setValue(reduction, scope, ABSENT)
    }
  }
  noteUnrecordedChanges(reduction, previous)
  const activeIsUnchanged = scopeIdOf(reduction, {}) === early.active
  if (activeIsUnchanged && definitionOf(definitionsOf(runtime), app.active)) {
    setFields<ScopesState>(reduction, { active: app.active })
  }
}

function operationsOn({ id }: Scope, { performed }: EarlyEdits): Operation[] {
  return performed.filter(({ scope }) => scope.id === id).map((each) => each.operation)
}

/** Listeners and effects have heard of these operations already, so nobody is told again. */
function performEarlyEdits(
  reduction: Reduction,
  scope: Scope,
  operations: readonly Operation[],
): void {
  if (!operations.length) return
  const value = getIn(reduction.app, scope.path)
  const withdrawn = operations.filter(isSummary).flatMap((each) => each.withdrawn ?? [])
  const isLeftOut = (operation: Operation) => isSummary(operation) || withdrawn.includes(operation)
  const end = replay({ history: historyOf(reduction.state, scope), value }, operations, {
    isLeftOut,
  })
  setHistory(reduction, scope, end.history)
  setValue(reduction, scope, replaceRecorded(value, end.value, maskOfScope(scope)))
}
