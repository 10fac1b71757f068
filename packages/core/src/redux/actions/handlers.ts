// What each of the base's actions does. It runs before the app's reducer, which then sees the result.
import type { History, Operation, UndoOrRedo } from '../../history'
import { checkLimit, checkSide } from '../../options/checks'
import { fail } from '../../support/fail'
import { getIn } from '../../support/values'
import type { ClearOptions, ScopeOption } from '../../types'
import { performOn } from '../reduce'
import type { Reduction, Runtime, Scope } from '../runtime'
import { historyOf } from '../state'
import { crossNearestEntry, jumpTo } from './undoRedo'

export function reduceHistoryAction(reduction: Reduction): void {
  const { type, payload } = reduction.action
  const handle = reduction.runtime.actions[type]
  if (!handle) fail(`there is no action "${type}". Use its creator, and pass its plugin.`)
  // An action that was written by hand may have no payload.
  handle(reduction, payload ?? {})
}

type SavePayload = ScopeOption & { save: number }

export const ACTIONS: Runtime['actions'] = {
  'undoHistory/undo': (reduction, payload) => crossOneEntry(reduction, payload, () => 'undo'),
  'undoHistory/redo': (reduction, payload) => crossOneEntry(reduction, payload, () => 'redo'),
  'undoHistory/toggleUndo': (reduction, payload) =>
    crossOneEntry(reduction, payload, ({ future }) => (future.entries.size ? 'redo' : 'undo')),
  'undoHistory/jump'(reduction, payload: ScopeOption & { position: number }) {
    const scope = scopeMeant(reduction, payload)
    reduction.isIdle = !scope || !jumpTo(reduction, scope, payload.position)
  },
  'undoHistory/breakMerge': (reduction, payload) =>
    performOnEach(reduction, payload, { kind: 'breakMerge' }),
  'undoHistory/clearHistory'(reduction, payload: ClearOptions) {
    checkSide(payload.only)
    performOnEach(reduction, payload, { kind: 'clear', only: payload.only })
  },
  'undoHistory/setLimit'(reduction, payload: ScopeOption & { limit: number | null }) {
    // JSON writes `Infinity` as `null`.
    const limit = payload.limit === null ? Infinity : payload.limit
    checkLimit(limit)
    performOnEach(reduction, payload, { kind: 'setLimit', limit })
  },
  'undoHistory/markSaved': /* @__PURE__ */ saveAction('markSaved'),
  'undoHistory/saveStarted': /* @__PURE__ */ saveAction('startSave'),
  'undoHistory/saveFinished': /* @__PURE__ */ saveAction('finishSave'),
  'undoHistory/saveFailed': /* @__PURE__ */ saveAction('abandonSave'),
}

function saveAction(kind: string) {
  return (reduction: Reduction, payload: SavePayload) => {
    for (const scope of scopesMeant(reduction, payload)) {
      performOn(reduction, scope, {
        kind,
        id: payload.save,
        saved: getIn(reduction.app, scope.path),
      })
    }
  }
}

/** The id of the scope that an action is for: the one that it names, or else the active one. */
export function scopeIdOf({ runtime, state }: Reduction, { scope }: ScopeOption): string {
  return scope ?? runtime.activeScope(state)
}

function scopeMeant(reduction: Reduction, payload: ScopeOption): Scope | undefined {
  return reduction.runtime.findScope(reduction.app, scopeIdOf(reduction, payload))
}

export function scopesMeant(reduction: Reduction, payload: ScopeOption): Scope[] {
  return reduction.runtime.scopesNamed(reduction.app, scopeIdOf(reduction, payload))
}

export function performOnEach<Given extends Operation>(
  reduction: Reduction,
  payload: ScopeOption,
  operation: Given,
): void {
  for (const scope of scopesMeant(reduction, payload)) performOn(reduction, scope, operation)
}

/** Makes the handler of an action that works on each scope that it means, and is idle if none changes. */
export function forEachScope<Payload extends object>(
  handle: (reduction: Reduction, scope: Scope, payload: Payload) => unknown,
): (reduction: Reduction, payload: Payload) => void {
  return (reduction, payload) => {
    const { state } = reduction
    const scopes = scopesMeant(reduction, payload)
    for (const scope of scopes) handle(reduction, scope, payload)
    reduction.isIdle = scopes.every(
      (each) => historyOf(state, each) === historyOf(reduction.state, each),
    )
  }
}

function crossOneEntry(
  reduction: Reduction,
  payload: ScopeOption,
  directionIn: (history: History) => UndoOrRedo['kind'],
): void {
  const scope = scopeMeant(reduction, payload)
  const kind = scope && directionIn(historyOf(reduction.state, scope))
  const cross = () => kind && crossNearestEntry(reduction, scope, kind)
  let outcome = cross()
  reduction.isIdle = !outcome?.event
  while (outcome?.goesOn) outcome = cross()
}
