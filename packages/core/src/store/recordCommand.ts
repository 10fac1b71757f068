import type { UnknownAction } from '@reduxjs/toolkit'
import { diff } from '../changes'
import type { Run } from '../timeline'
import type { CommandRule, MergeOptions } from './command'
import { act, type Draft } from './draft'
import { stateOf } from './history'
import { describe } from './labels'
import type { Scope } from './scope'
import { ownersOf } from './transactions'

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
  const owners = ownersOf(draft, scope)
  const time = stamp.time ?? 0
  const { run, compress } = follows
    ? { run: last as CommandRun, compress: undefined }
    : nextRun(draft, reduced, last, owners[0]?.id, time)
  const commands = follows ? undefined : describe(draft, rule, run.held ?? action, previous)
  act(draft, scope, {
    kind: 'record',
    before,
    after,
    change,
    run,
    label: owners[0]?.label ?? commands?.label ?? '',
    time,
    commands,
    compress,
    effect: rule.effect && { action, direction: 'do' },
    owners: owners.map(({ id }) => id),
  })
}

function nextRun(
  draft: Draft,
  { rule, previous }: Reduced,
  last: CommandRun | undefined,
  owner: number | undefined,
  time: number,
): { run: CommandRun; compress: typeof newest | undefined } {
  const { action, stamp } = draft
  const group = stamp.merge ?? ((rule.merge || rule.compress) && rule)
  const sameOwner = last?.owner === owner
  const idIf = (joins: boolean) =>
    last && sameOwner && (joins || owner) ? last.id : ++draft.lastId
  if (!group) return { run: { id: idIf(false), owner }, compress: undefined }

  const options: MergeOptions = group === rule && typeof rule.merge === 'object' ? rule.merge : {}
  const { by, when, within = group === rule ? DEFAULT_PAUSE : Infinity } = options
  const key = by?.(action)
  const continues =
    sameOwner &&
    last?.group === group &&
    Object.is(last.key, key) &&
    time - last.time! <= (typeof within === 'function' ? within(previous) : within) &&
    (!when || when(last.latest!, action))
  const compresses = continues && last.rule === rule && rule.compress
  const compress = compresses === true ? newest : compresses || undefined
  const held = compress ? compress(last!.held!, action) : action
  return {
    run: { id: idIf(continues), owner, group, rule, key, time, latest: action, held },
    compress,
  }
}
