import { ABSENT, getIn, type Mask } from '../../changes'
import { merge } from '../../merge'
import { noteUnrecordedChanges } from '../../store/enhancer/recordChanges'
import type { Performed } from '../../store/events/reports'
import { stateOf } from '../../store/state/history'
import { setTimeline, setValue, type Reduction } from '../../store/state/reduction'
import { definitionOf, findScope, scopesOf, type Scope } from '../../store/state/scope'
import { performAgain, type Operation } from '../../timeline'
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
  const { config, app: previous } = reduction
  const base = includedIn(early.start, include)
  const stored = replaceRecorded(base, app.state, include)
  const present = includedIn(previous, include)
  const merged = merge({ base, target: stored, present }, EVERYTHING).value
  reduction.app = replaceRecorded(previous, merged, include)
  // A child of the initial state that the stored copy lacks was deleted in an earlier visit.
  for (const definition of config.definitions) {
    if (!definition.each || !app.parents.some((path) => `${path}` === `${definition.each}`)) {
      continue
    }
    for (const scope of scopesOf(definition, early.start)) {
      const wanted = storedIds.has(scope.id) || operationsOn(scope, early).length > 0
      if (!wanted && findScope(config, reduction.app, scope.id)) setValue(reduction, scope, ABSENT)
    }
  }
  noteUnrecordedChanges(reduction, previous)
  const activeIsUnchanged = reduction.active === early.active
  if (activeIsUnchanged && definitionOf(config, app.active)) reduction.active = app.active
}

function operationsOn({ id }: Scope, { performed }: EarlyEdits): Operation[] {
  const operations = performed.filter(({ scope }) => scope.id === id).map((each) => each.operation)
  const refused = operations.flatMap((each) => (each.kind === 'failed' ? each.refused : []))
  return operations.filter(
    (each): each is Operation =>
      each.kind !== 'failed' && each.kind !== 'reverted' && !refused.includes(each),
  )
}

/** Listeners and effects have heard of these operations already, so nobody is told again. */
function performEarlyEdits(
  reduction: Reduction,
  scope: Scope,
  operations: readonly Operation[],
): void {
  if (!operations.length) return
  const value = getIn(reduction.app, scope.path)
  const { timeline } = stateOf(reduction, scope)
  const end = operations.reduce(performAgain, { timeline, value })
  setTimeline(reduction, scope, end.timeline)
  setValue(reduction, scope, replaceRecorded(value, end.value, scope.definition.mask))
}
