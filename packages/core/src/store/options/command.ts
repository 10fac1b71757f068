import type { Action, UnknownAction } from '@reduxjs/toolkit'
import type { HistoryDispatch } from '../types'
import { checkCommand } from './checks'

type SingleMatcher =
  | string
  | { type: string }
  | { match(action: UnknownAction): boolean }
  | { predicate(action: UnknownAction): boolean }['predicate']

/** An action creator, an action type, a predicate, or an array of these. */
export type Matcher = SingleMatcher | readonly SingleMatcher[]

/** Declared as a method, so that it fits a guard whatever that takes. */
type Guard<Guarded> = { guard(action: unknown): action is Guarded }['guard']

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
  by?: (action: Given) => unknown
  /** The longest pause in milliseconds, or a function of the state that gives it. Default: 500. */
  within?: number | ((state: State) => number)
  /** May refuse to merge two actions. */
  when?: (previous: Given, next: Given) => boolean
}

/** What an `effect` is told. */
export interface EffectStep<Given = UnknownAction, State = unknown> {
  /** `'do'` for the command itself; a rollback and a revert count as `'undo'`. */
  direction: 'do' | 'undo' | 'redo'
  /** The command that is done, undone or redone. */
  action: Given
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
}

/** How the actions of a command enter the history. */
export interface CommandRule<Given = UnknownAction, State = unknown> {
  /** The default is the last segment of the type in words: `todos/itemAdded` gives `Item added`. */
  label?: string | ((action: Given, stateBefore: State) => string)
  /** Consecutive actions of this rule form one entry, which lists each of them. */
  merge?: boolean | MergeOptions<Given, State>
  /** As `merge`, but the entry holds one command: the newest, or the one that the function makes. */
  compress?: boolean | ((previous: Given, next: Given) => Given)
  /** `false`: the change stays through undo and redo. `'append'`: it joins the newest entry. */
  record?: boolean | 'append'
  /** With `record: false`: the change still needs saving. */
  dirty?: boolean
  /** A load. Each scope that it changes, or the one that the function names, starts again. */
  reset?: boolean | ((action: Given) => string)
  /** Mirrors the command outside the store. Needs `runEffects`; may return a promise. */
  effect?: (step: EffectStep<Given, State>) => unknown
}

/** A rule and the actions that it is for, as made by `command`. */
export interface Command {
  /** @internal */
  readonly matches: (action: UnknownAction) => boolean
  /** @internal */
  readonly rule: CommandRule
}

/** The type of `command`. */
export interface CommandFactory {
  <const Given extends Matcher, State = unknown>(
    matcher: Given,
    rule?: CommandRule<Matched<Given>, State>,
  ): Command
  /** The same function, with the state in its callbacks typed. */
  withTypes<State>(): <const Given extends Matcher>(
    matcher: Given,
    rule?: CommandRule<Matched<Given>, State>,
  ) => Command
}

export function predicateOf(matcher: Matcher): (action: UnknownAction) => boolean {
  if (Array.isArray(matcher)) {
    const predicates = matcher.map(predicateOf)
    return (action) => predicates.some((matches) => matches(action))
  }
  const { type, match } = matcher as { type?: string; match?: (action: UnknownAction) => boolean }
  const wanted = typeof matcher === 'string' ? matcher : type
  if (wanted !== undefined) return (action) => action.type === wanted
  return match ?? (matcher as (action: UnknownAction) => boolean)
}

function createCommand(matcher: Matcher, rule: object = {}): Command {
  if (process.env.NODE_ENV !== 'production') checkCommand(matcher, rule)
  return { matches: predicateOf(matcher), rule }
}

/**
 * Says how some actions enter the history. The first command that matches an action wins.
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
