import type { UnknownAction } from '@reduxjs/toolkit'
import { apply, getIn, type Change, type Path } from '../changes'
import { carryOut, type Operation, type Outcome, type Timeline } from '../timeline'
import { failWithoutRunner } from './checks'
import { setState, stateOf, type History, type ScopeState } from './history'
import { scopesNamed, type Scope } from './scope'
import type { Stamp } from './stamp'

/** What listeners are told of a revert as a whole, and of a failed effect. */
type Summary =
  | { readonly kind: 'reverted' }
  | { readonly kind: 'failed'; readonly refused: readonly Operation[] }

/** One operation on one scope, for those who listen. */
export interface Performed {
  readonly scope: Scope
  readonly operation: Operation | Summary
  /** The timeline and the value that it was done to. */
  readonly start: Outcome
  readonly outcome: Outcome
}

type Writable<Value> = { -readonly [Key in keyof Value]: Value[Key] }

/** The history and the app's state while one action is reduced. */
export interface Draft extends Writable<History> {
  app: unknown
  readonly action: UnknownAction
  readonly stamp: Stamp
  /** Is there only when someone listens. */
  readonly performed: Performed[] | undefined
  /** An undo or redo that had nothing to do, and that the app's reducer need not see. */
  idle: boolean
}

export function setIn(root: unknown, path: Path, value: unknown): unknown {
  return apply(
    path.reduceRight<Change>((change, key) => ({ key, change }), { to: value }),
    root,
  )
}

export function setTimeline(
  draft: Draft,
  scope: Scope,
  timeline: Timeline,
  pendingEffects?: number,
  old: ScopeState = stateOf(draft, scope),
): void {
  const { id } = scope
  pendingEffects ??= old.pendingEffects
  if (timeline === old.timeline && pendingEffects === old.pendingEffects) return
  setState(draft, id, {
    id,
    timeline,
    pendingEffects,
    memo: old.id === id ? old.memo : { ...old.memo },
  })
}

export function setValue(draft: Draft, scope: Scope, value: unknown): void {
  if (!Object.is(value, getIn(draft.app, scope.path))) {
    draft.app = setIn(draft.app, scope.path, value)
  }
}

/** Does an operation to a scope. This is the one way in which an action reaches a timeline. */
export function act(draft: Draft, scope: Scope, operation: Operation): Outcome {
  return draft.act(draft, scope, operation)
}

export function actOnNamed(
  draft: Draft,
  id: string,
  operationOn: (value: unknown) => Operation,
): void {
  for (const scope of scopesNamed(draft.config, draft.app, id)) {
    act(draft, scope, operationOn(getIn(draft.app, scope.path)))
  }
}

/** What `act` does while no transaction is open. */
export function actAlone(
  draft: Draft,
  scope: Scope,
  operation: Operation,
  perform = carryOut as (timeline: Timeline, value: unknown, operation: Operation) => Outcome,
): Outcome {
  const state = stateOf(draft, scope)
  const { timeline } = state
  const value = 'before' in operation ? operation.before : getIn(draft.app, scope.path)
  const outcome = perform(timeline, value, operation)
  const calls = outcome.calls?.length ?? 0
  const { effects } = draft.stamp
  if (calls && !effects && process.env.NODE_ENV !== 'production') {
    failWithoutRunner(draft.action.type)
  }
  const pendingEffects = state.pendingEffects + (effects ? calls : 0)
  setTimeline(draft, scope, outcome.timeline, pendingEffects, state)
  setValue(draft, scope, outcome.value)
  draft.performed?.push({ scope, operation, start: { timeline, value }, outcome })
  return outcome
}
