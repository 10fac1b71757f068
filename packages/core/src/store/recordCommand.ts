import type { UnknownAction } from '@reduxjs/toolkit'
import { diff } from '../changes'
import type { Run } from '../timeline'
import type { CommandRule, MergeOptions } from './command'
import { act, type Draft } from './draft'
import { stateOf } from './history'
import { describe } from './labels'
import type { Scope } from './scope'

/** An action that has been through the app's reducer. */
export interface Reduced {
  readonly rule: CommandRule
  /** The app's state before it. */
  readonly previous: unknown
  readonly mode: boolean | 'append'
}

/** A run, with what it takes to tell whether the next action continues it. */
export interface CommandRun extends Run {
  /** The rule that merges, or the key from `withHistory`. */
  readonly group?: CommandRule | string | undefined
  readonly rule?: CommandRule
  readonly key?: unknown
  readonly time?: number
  readonly latest?: UnknownAction
  /** The latest action, or the one that `compress` has made of them all. */
  readonly held?: UnknownAction
  readonly compress?: typeof newest | undefined
}

const DEFAULT_PAUSE = 500
const newest = (_: UnknownAction, next: UnknownAction) => next

/** Gives a scope's timeline the change that an action made, as the action's rule asks. */
export function recordCommand(
  draft: Draft,
  reduced: Reduced,
  scope: Scope,
  before: unknown,
  after: unknown,
): void {
  const { rule, previous, mode } = reduced
  const { action, stamp } = draft
  const { mask, run: last } = stateOf(draft, scope).timeline
  const follows = mode === 'append'
  if (!mode || (follows && !last)) {
    const dirty = !!rule.dirty && !!diff(before, after, mask)
    act(draft, scope, { kind: 'unrecorded', before, after, dirty })
    return
  }
  const change = diff(after, before, mask)
  if (!change) return
  const time = stamp.time ?? 0
  const run: CommandRun = follows ? last! : nextRun(draft, reduced, last, time)
  const commands = describe(draft, rule, (!follows && run.held) || action, previous)
  act(draft, scope, {
    kind: 'record',
    before,
    after,
    change,
    run,
    label: commands.label,
    time,
    commands,
    follows,
    compress: follows ? undefined : run.compress,
    previousRun: last,
    effect: rule.effect && { action, direction: 'do' },
  })
}

function nextRun(
  draft: Draft,
  { rule, previous }: Reduced,
  last: CommandRun | undefined,
  time: number,
): CommandRun {
  const { action, stamp } = draft
  const group = stamp.merge ?? ((rule.merge || rule.compress) && rule)
  if (!group) return { id: ++draft.lastId }
  // `merge: true` has none of these keys, and so takes every default.
  const options = (group === rule ? (rule.merge ?? {}) : { within: Infinity }) as MergeOptions
  const { by, when, within = DEFAULT_PAUSE } = options
  const key = by?.(action)
  const continues =
    last?.group === group &&
    Object.is(last.key, key) &&
    time - last.time! <= (typeof within === 'function' ? within(previous) : within) &&
    (!when || when(last.latest!, action))
  const compresses = continues && last.rule === rule && rule.compress
  const compress = compresses === true ? newest : compresses || undefined
  const held = compress ? compress(last!.held!, action) : action
  const id = continues ? last.id : ++draft.lastId
  return { id, group, rule, key, time, latest: action, held, compress }
}
