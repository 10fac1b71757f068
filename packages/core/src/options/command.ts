import type { Action, UnknownAction } from '@reduxjs/toolkit'
import { IS_DEVELOPMENT } from '../support/fail'
import type { HistoryDispatch } from '../types'
import { checkCommand } from './checks'

type SingleMatcher<State> =
  string | { type: string } | { match(action: UnknownAction): boolean } | Predicate<State>

/** Declared as a method, so that it may name the action and the state that it expects. */
type Predicate<State> = { test(action: UnknownAction, stateBefore: State): boolean }['test']

/** An action creator, an action type, a predicate of the action and the state before it, or an array of these. */
export type Matcher<State = unknown> = SingleMatcher<State> | readonly SingleMatcher<State>[]

/** Declared as a method, so that it fits a guard whatever that takes. */
type Guard<Guarded> = { guard(action: unknown, stateBefore: never): action is Guarded }['guard']

/** The actions that a matcher lets through. */
export type Matched<Given> = Given extends readonly (infer Each)[]
  ? Matched<Each>
  : Given extends string
    ? UnknownAction & { type: Given }
    : Given extends { match: Guard<infer Guarded> }
      ? Guarded
      : Given extends Guard<infer Guarded>
        ? Guarded
        : Given extends (...args: never[]) => infer Made
          ? Made extends Action
            ? Made
            : UnknownAction
          : UnknownAction

/** When consecutive actions of a rule form one entry. */
export interface MergeOptions<Given = UnknownAction, State = unknown> {
  /** Gives a key that must be the same for both actions. */
  by?: ((action: Given) => unknown) | undefined
  /** The longest pause in milliseconds, or a function of the state that gives it. Default: 500. */
  within?: number | ((state: State) => number) | undefined
  /** May refuse to merge two actions. */
  when?: ((previous: Given, next: Given) => boolean) | undefined
}

/** What an `effect` receives. */
export interface EffectStep<Given = UnknownAction, State = unknown> {
  /** `'do'` for the command itself; a rollback and a revert count as `'undo'`. */
  direction: 'do' | 'undo' | 'redo'
  /** The command that is done, undone or redone. With `compress`, it is the one that was kept. */
  action: Given
  /** With `batch`, all the commands that this call is for, in order. Otherwise just `action`. */
  actions: readonly Given[]
  /** The id of the scope, such as `'docs/a1'` for a child of an `each` scope. */
  scope: string
  /** The root state just before this command was done, undone or redone. */
  previousState: State
  /** The root state just after it. */
  state: State
  /** The paths that were left as someone else set them. */
  conflicts: readonly string[]
  /** The store's own, with all its middleware. */
  dispatch: HistoryDispatch<State>
  /** The state now, which may be ahead of `state`. */
  getState: () => State
  /** Names this call, for an `Idempotency-Key` header. It is the same in a retry and after a reload. */
  key: string
  /** Aborted by a logout, which is an action with the rule `reset: 'all'`. */
  signal: AbortSignal
}

/** How some actions enter the history. */
export interface CommandRule<Given = UnknownAction, State = unknown> {
  /** The default is the last segment of the type in words: `todos/itemAdded` gives `Item added`. */
  label?: string | ((action: Given, stateBefore: State) => string) | undefined
  /** Consecutive actions of this rule form one entry, which lists each of them. */
  merge?: boolean | MergeOptions<Given, State> | undefined
  /** As `merge`, but the entry holds one command: the newest, or the one that the function makes. */
  compress?: boolean | ((previous: Given, next: Given) => Given) | undefined
  /**
   * `false`: the change stays through undo and redo. `'append'`: it joins the newest entry, even
   * after a save, and is not listed among its commands. `'refresh'`: it is the server's data, and
   * edits whose effects are pending go back on top of it.
   */
  record?: boolean | 'append' | 'refresh' | undefined
  /**
   * Returns the offset in the new `text` at which the edit ends. The offset is ignored if this
   * action also changed text beyond it.
   */
  caret?: ((action: Given) => number | null | undefined) | undefined
  /** With `record: false`: the change still needs saving. */
  dirty?: boolean | undefined
  /**
   * A load or a logout: the history starts again. With several scopes, `true` clears those that the
   * action changes, and `'all'` clears all. A function returns the id of the one to clear.
   */
  reset?: boolean | 'all' | ((action: Given) => string) | undefined
  /** Mirrors the command outside the store. Needs `runEffects`; may return a promise. */
  effect?: ((step: EffectStep<Given, State>) => unknown) | undefined
  /**
   * Postpones the `effect` by this many milliseconds. If the command is undone meanwhile, nothing
   * is called.
   */
  delay?: number | undefined
  /** The `effect` is called once for an entry's commands, and finds them in `actions`. */
  batch?: boolean | undefined
  /** The command is an entry even if no tracked state changes. Its `effect` does, undoes and redoes it. */
  external?: boolean | undefined
  /**
   * Returns JSON to keep as `entry.meta`, for the entry that the command starts. It is stored with
   * the history.
   */
  meta?: ((action: Given, stateBefore: State) => unknown) | undefined
  /**
   * Marks an action that replaces a temporary id with the real one. It is unrecorded, and the id is
   * replaced in every entry.
   */
  replacesId?: ((action: Given) => { from: string | number; to: string | number }) | undefined
}

/** A rule and the actions that it is for, as made by `command`. */
export interface Command {
  /** @internal */
  readonly matches: Predicate<unknown>
  /** @internal */
  readonly matcher: Matcher
  /** @internal */
  readonly rule: CommandRule
}

/** The type of `command`. */
export interface CommandFactory {
  <const Given extends Matcher, State = unknown>(
    matcher: Given,
    rule?: CommandRule<Matched<Given>, State>,
  ): Command
  /** A predicate that is no type guard leaves it to the rule's callbacks to type the action. */
  <Given extends Action = UnknownAction, State = unknown>(
    matcher: Predicate<State>,
    rule?: CommandRule<Given, State>,
  ): Command
  /** A list that holds such a predicate. */
  <State = unknown>(matcher: Matcher<State>, rule?: CommandRule<UnknownAction, State>): Command
  /** The same function, with the state in its callbacks typed. */
  withTypes<State>(): {
    <const Given extends Matcher<State>>(
      matcher: Given,
      rule?: CommandRule<Matched<Given>, State>,
    ): Command
    <Given extends Action = UnknownAction>(
      matcher: Predicate<State>,
      rule?: CommandRule<Given, State>,
    ): Command
    (matcher: Matcher<State>, rule?: CommandRule<UnknownAction, State>): Command
  }
}

export function predicateOf(matcher: Matcher): Predicate<unknown> {
  if (Array.isArray(matcher)) {
    const predicates = matcher.map(predicateOf)
    return (action, stateBefore) => predicates.some((matches) => matches(action, stateBefore))
  }
  const wanted = typeNamedBy(matcher)
  if (wanted !== undefined) return (action) => action.type === wanted
  return (matcher as { match?: Predicate<unknown> }).match ?? (matcher as Predicate<unknown>)
}

export function typeNamedBy(matcher: unknown): string | undefined {
  return typeof matcher === 'string' ? matcher : (matcher as { type?: string }).type
}

export function matchersOf({ matcher }: Command): unknown[] {
  return ([matcher] as unknown[]).flat(Infinity)
}

function createCommand(matcher: Matcher, rule: object = {}): Command {
  if (IS_DEVELOPMENT && process.env.NODE_ENV !== 'production') checkCommand(matcher, rule)
  return { matches: predicateOf(matcher), matcher, rule }
}

/**
 * Makes a rule for how some actions enter the history. The first rule that matches an action wins.
 *
 * In development, the store warns about a rule that earlier rules always hide. That check calls no
 * predicates, so it misses a rule that `isAnyOf(a, b)` hides.
 *
 * @example
 * ```ts
 * command(shapeMoved, { label: 'Move shape', merge: { by: (action) => action.payload.id } })
 * command(colleagueEdited, { record: false })
 * ```
 */
export const command: CommandFactory = /* @__PURE__ */ Object.assign(createCommand, {
  withTypes: () => createCommand,
})
