import type { UnknownAction } from '@reduxjs/toolkit'
import { apply, getIn, type Change, type Path } from '../changes'
import { perform, type Operation, type Outcome, type Timeline } from '../timeline'
import { stateOf, withState, type History } from './history'
import type { Scope } from './scope'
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
): void {
  const old = stateOf(draft, scope)
  pendingEffects ??= old.pendingEffects
  if (timeline === old.timeline && pendingEffects === old.pendingEffects) return
  const memo = old.id ? old.memo : { ...old.memo }
  draft.buckets = withState(draft.buckets, scope, { id: scope.id, timeline, pendingEffects, memo })
}

export function setValue(draft: Draft, scope: Scope, value: unknown): void {
  if (!Object.is(value, getIn(draft.app, scope.path)))
    draft.app = setIn(draft.app, scope.path, value)
}

/** Does an operation to a scope. This is the one way in which an action reaches a timeline. */
export function act(draft: Draft, scope: Scope, operation: Operation): Outcome {
  const { timeline, pendingEffects } = stateOf(draft, scope)
  const value = 'before' in operation ? operation.before : getIn(draft.app, scope.path)
  const outcome = perform(timeline, value, operation)
  const calls = outcome.calls?.length ?? 0
  if (process.env.NODE_ENV !== 'production' && calls && !draft.stamp.effects) {
    throw new Error(
      `undoHistory: "${draft.action.type}" is due to run an effect, but nothing runs effects. ` +
        'Call runEffects(store) once, after making the store.',
    )
  }
  setTimeline(draft, scope, outcome.timeline, pendingEffects + (draft.stamp.effects ? calls : 0))
  setValue(draft, scope, outcome.value)
  draft.performed?.push({ scope, operation, start: { timeline, value }, outcome })
  return outcome
}
