import { ABSENT, getIn, type Mask } from '../changes'
import { merge } from '../merge'
import { noteUnrecordedChanges } from '../store/enhancer/recordChanges'
import type { Performed } from '../store/events/reports'
import { historyOf, stateOf } from '../store/history'
import { setTimeline, setValue, type Reduction } from '../store/reduction'
import { definitionOf, findScope, scopesOf, type Scope } from '../store/scope'
import { performAgain, type Operation } from '../timeline'
import { graft } from './graft'
import { loadScope, targetOf } from './loadScope'
import { EVERYTHING, includedIn } from './snapshot'
import type { StoredApp, StoredHistory } from './stored'

/** What the store went through while the storage was being read. */
export interface Meanwhile {
  /** The root state when reading began. */
  readonly start: object
  readonly performed: readonly Performed[]
}

/** Loads a stored copy as if it had been there from the start, so that early edits come after it. */
export function resume(
  reduction: Reduction,
  { scopes, app }: StoredHistory,
  include: Mask,
  meanwhile: Meanwhile,
): void {
  if (app) resumeApp(reduction, app, new Set(scopes.map(({ id }) => id)), include, meanwhile)
  for (const stored of scopes) {
    const scope = targetOf(reduction, stored.id)
    const operations = operationsOn(scope, meanwhile)
    const removal = operations.findLastIndex(({ kind }) => kind === 'remove')
    // A child that came and went meanwhile only shared its key with the stored one.
    if (removal >= 0 && getIn(meanwhile.start, scope.path) !== ABSENT) continue
    loadScope(reduction, scope, stored)
    replay(reduction, scope, operations.slice(removal + 1))
  }
}

function resumeApp(
  reduction: Reduction,
  app: StoredApp,
  storedIds: ReadonlySet<string>,
  include: Mask,
  meanwhile: Meanwhile,
): void {
  const { config, app: previous } = reduction
  const base = includedIn(meanwhile.start, include)
  const stored = graft(base, app.state, include)
  const merged = merge(
    { base, target: stored, present: includedIn(previous, include) },
    EVERYTHING,
  ).value
  reduction.app = graft(previous, merged, include)
  // A child of the initial state that the stored copy lacks was deleted in an earlier visit.
  for (const definition of config.definitions) {
    if (!definition.each || !app.parents.some((path) => `${path}` === `${definition.each}`)) {
      continue
    }
    for (const scope of scopesOf(definition, meanwhile.start)) {
      const wanted = storedIds.has(scope.id) || operationsOn(scope, meanwhile).length > 0
      if (!wanted && findScope(config, reduction.app, scope.id)) setValue(reduction, scope, ABSENT)
    }
  }
  noteUnrecordedChanges(reduction, previous)
  const activeIsUnchanged = reduction.active === historyOf(meanwhile.start).active
  if (activeIsUnchanged && definitionOf(config, app.active)) reduction.active = app.active
}

function operationsOn({ id }: Scope, { performed }: Meanwhile): Operation[] {
  const operations = performed.filter(({ scope }) => scope.id === id).map((each) => each.operation)
  const refused = operations.flatMap((each) => (each.kind === 'failed' ? each.refused : []))
  return operations.filter(
    (each): each is Operation =>
      each.kind !== 'failed' && each.kind !== 'reverted' && !refused.includes(each),
  )
}

/** Listeners and effects have heard of these operations already, so nobody is told again. */
function replay(reduction: Reduction, scope: Scope, operations: readonly Operation[]): void {
  if (!operations.length) return
  const value = getIn(reduction.app, scope.path)
  const end = operations.reduce(performAgain, {
    timeline: stateOf(reduction, scope).timeline,
    value,
  })
  setTimeline(reduction, scope, end.timeline)
  setValue(reduction, scope, graft(value, end.value, scope.definition.mask))
}
