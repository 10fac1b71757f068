// What each of the base's actions does. It runs before the app's reducer, which then sees the result.
import { nearestId, type Direction, type Operation, type Outcome } from '../../history'
import { checkLimit, checkSide } from '../../options/checks'
import { fail } from '../../support/fail'
import type { ClearOptions, ScopeOption } from '../../types'
import { inEachScope } from '../inEachScope'
import { performOn, valueIn } from '../reduce'
import type { Reduction, Runtime, Scope } from '../runtime'
import { historyOf } from '../state'

export function reduceHistoryAction(reduction: Reduction): void {
  const { type, payload } = reduction.action
  const handle = reduction.runtime.actions[type]
  if (!handle) fail(`there is no action "${type}". Use its creator, and pass its plugin.`)
  // An action that was written by hand may have no payload.
  handle(reduction, payload ?? {})
}

type SavePayload = ScopeOption & { save: number }

export const ACTIONS: Runtime['actions'] = {
  'undoHistory/undo': (reduction, payload) => crossOneEntry(reduction, payload, 'undo'),
  'undoHistory/redo': (reduction, payload) => crossOneEntry(reduction, payload, 'redo'),
  'undoHistory/toggleUndo': crossOneEntry,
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
      const saved = valueIn(reduction, scope)
      performOn(reduction, scope, { kind, id: payload.save, saved })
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
    inEachScope(reduction, scopes, (scope) => handle(reduction, scope, payload))
    reduction.isIdle = scopes.every(
      (each) => historyOf(state, each) === historyOf(reduction.state, each),
    )
  }
}

/** Without a direction it redoes if it can, and else undoes. */
function crossOneEntry(reduction: Reduction, payload: ScopeOption, direction?: Direction): void {
  const scope = scopeMeant(reduction, payload)
  const canRedo = scope && historyOf(reduction.state, scope).future.entries.size > 0
  const kind = direction ?? (canRedo ? 'redo' : 'undo')
  const cross = () => scope && crossNearestEntry(reduction, scope, kind)
  let outcome = cross()
  reduction.isIdle = !outcome?.event
  while (outcome?.goesOn) outcome = cross()
}

/** Gives nothing if there is no entry in that direction. */
export function crossNearestEntry(
  reduction: Reduction,
  scope: Scope,
  kind: Direction,
): Outcome | undefined {
  const { past, future } = historyOf(reduction.state, scope)
  const entryId = nearestId(kind === 'undo' ? past : future)
  if (entryId !== undefined) return performOn(reduction, scope, { kind, entryId })
}

/** Says whether it was anywhere else. Unlike an undo, it counts an entry that it drops as passed. */
export function jumpTo(reduction: Reduction, scope: Scope, position: number): boolean {
  const { past, future } = historyOf(reduction.state, scope)
  const length = past.entries.size + future.entries.size
  if (!Number.isInteger(position) || position < 0 || position > length) {
    const given = typeof position === 'string' ? `the string "${position}"` : position
    throw new RangeError(
      `undoHistory: cannot jump to ${given}. Give a position from 0 to ${length}.`,
    )
  }
  const isBack = position < past.entries.size
  const toLeave = isBack ? position : length - position
  // A plugin may take several entries in one step, so what is left is looked up after each.
  while (historyOf(reduction.state, scope)[isBack ? 'past' : 'future'].entries.size > toLeave) {
    if (!crossNearestEntry(reduction, scope, isBack ? 'undo' : 'redo')?.event) break
  }
  return position !== past.entries.size
}
