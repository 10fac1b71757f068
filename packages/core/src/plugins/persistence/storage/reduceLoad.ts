import type { Action } from '@reduxjs/toolkit'
import { maskOf, type Mask } from '../../../changes'
import { rebase } from '../../../rebase'
import { ABSENT, getIn, noteUnrecordedChanges, sameItems, scopeIdOf, setFields } from '../../base'
import { inEachScope, setValue, valueIn, type Reduction, type Scope } from '../../base'
import type { ScopesState } from '../../scopes/buckets'
import { definitionOf, definitionsOf, scopesOf } from '../../scopes/definitions'
import type { ScopeDefinition } from '../../scopes/definitions'
import { readHistory } from '../format/historyJson'
import type { StoredHistory } from '../format/stored'
import { attachLoad, IMPORT } from '../persistence'
import { forEachStored, loadScope } from '../transfer/loadScope'
import { replaceRecorded, storedState } from '../transfer/recordedValues'
import { endOfStoredCalls, operationsOn, performEarlyEdits, refreshAgain } from './earlyEdits'
import type { EarlyEdits } from './earlyEdits'
import { callStoreOf, restoreCalls } from './pendingCalls'
import { includeMask } from './persistOptions'

/** Loads a stored copy as if it had been there from the start, so that early edits come after it. */
function reduceLoad(
  reduction: Reduction,
  copy: StoredHistory,
  load: LoadSource,
  early: EarlyEdits,
) {
  loadApp(reduction, copy, includeMask(load), early)
  const before = reduction.state
  const scopes: Scope[] = []
  forEachStored(reduction, copy.scopes, (stored, scope) => {
    const wasRemoved = operationsOn(scope, early).some(({ kind }) => kind === 'remove')
    // A child that came and went meanwhile only shared its key with the stored one.
    if (wasRemoved && getIn(early.start, scope.path) !== ABSENT) return
    loadScope(reduction, stored)
    const endedBy = endOfStoredCalls(scope, early)
    restoreCalls(reduction, scope, stored, { before, makesCalls: !!load.pending, endedBy })
    scopes.push(scope)
  })
  refreshAgain(reduction, scopes, early)
  inEachScope(reduction, scopes, (scope) => {
    const loaded = valueIn(reduction, scope)
    performEarlyEdits(reduction, scope, early)
    callStoreOf(reduction.runtime)?.addEarly(reduction, scope, { before, loaded })
  })
}

function loadApp(reduction: Reduction, copy: StoredHistory, include: Mask, early: EarlyEdits) {
  const { app } = copy
  if (!app) return
  const { runtime, app: previous } = reduction
  const storedIds = new Set(copy.scopes.map(({ id }) => id))
  const base = storedState(early.start, include)
  const stored = replaceRecorded(base, app.state, include)
  const present = storedState(previous, include)
  const rebased = rebase({ base, target: stored, present }, maskOf({})).value
  reduction.app = replaceRecorded(previous, rebased, include)
  // A child of the initial state that the stored copy lacks was deleted in an earlier visit.
  const wasStoredWhole = ({ each }: ScopeDefinition) =>
    each && app.parents.some((path) => sameItems(path, each))
  const parents = definitionsOf(runtime).filter(wasStoredWhole)
  const deleted = parents
    .flatMap((definition) => scopesOf(definition, early.start))
    .filter((scope) => !storedIds.has(scope.id) && !operationsOn(scope, early).length)
  inEachScope(reduction, deleted, (scope) => setValue(reduction, scope, ABSENT))
  noteUnrecordedChanges(reduction, previous)
  const activeIsUnchanged = scopeIdOf(reduction, {}) === early.active
  if (activeIsUnchanged && definitionOf(definitionsOf(runtime), app.active)) {
    setFields<ScopesState>(reduction, { active: app.active })
  }
}

/** What the DevTools keep of a load, so that their export can repeat it. */
interface LoadSource {
  readonly text: string
  readonly include: readonly string[] | undefined
  readonly pending?: boolean | undefined
}

/**
 * A load is local to its tab. Its `meta` is not enumerable, so middleware that relays actions to
 * other tabs leaves that behind. The enhancer copies it into the action that the DevTools record.
 */
export function loadAction(stored: StoredHistory, early: EarlyEdits, load: LoadSource): Action {
  const payload = { scopes: stored.scopes.map(({ id }) => id), source: undefined }
  const reduce = (reduction: Reduction) => reduceLoad(reduction, stored, load, early)
  const action = attachLoad({ type: IMPORT, payload }, reduce)
  const meta = { value: { undoHistory: { load } }, writable: true, configurable: true }
  return Object.defineProperty(action, 'meta', meta)
}

/** Repeats a load from a DevTools export. */
export function replayLoad(reduction: Reduction): void {
  const { load } = reduction.meta as { load: LoadSource }
  const noEdits = { start: reduction.app, active: scopeIdOf(reduction, {}), reports: [] }
  reduceLoad(reduction, readHistory(load.text), load, noEdits)
}
