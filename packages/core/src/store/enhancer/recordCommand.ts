import type { UnknownAction } from '@reduxjs/toolkit'
import { diff } from '../../changes'
import { isWitnessed, type Run } from '../../timeline'
import { IS_DEVELOPMENT } from '../development'
import { stateOf } from '../state/history'
import type { CommandRule, MergeOptions } from '../options/command'
import { performOn } from '../state/performOn'
import { nextId, type Reduction } from '../state/reduction'
import type { Scope } from '../state/scope'
import { describeCommand } from './labels'
import { readEdit, readUnrecordedText } from './readEdit'
import { recordPausedEdit } from './recordUnlisted'
import { warnOfInstances } from './warnOfInstances'

/** What the app's reducer has just done, and how that counts. */
export interface AppEdit {
  /** The app's state before it. */
  readonly previous: unknown
  readonly rule: CommandRule
  /** The rule's `record`, unless `withHistory` has replaced it. */
  readonly record: boolean | 'append'
}

type Compress = (previous: UnknownAction, next: UnknownAction) => UnknownAction

/** A run that merges, with what it takes to tell whether the next action continues it. */
interface MergingRun extends Run {
  /** The rule that merges, or the key from `withHistory`. */
  readonly group: CommandRule | string
  readonly rule: CommandRule
  /** What `merge.by` gave. */
  readonly key: unknown
  readonly time: number
  readonly latest: UnknownAction
  /** The latest action, or the one that `compress` has made of them all. */
  readonly compressed: UnknownAction
  /** Is there if the latest action was compressed into the one before it. */
  readonly compress: Compress | undefined
}

const DEFAULT_PAUSE = 500
const MERGE_BY_DEFAULTS: MergeOptions = {}
const MERGE_AFTER_ANY_PAUSE: MergeOptions = { within: Infinity }

/** Gives a scope's timeline the change that an action made, as the action's rule asks. */
export function recordCommand(
  reduction: Reduction,
  edit: AppEdit,
  scope: Scope,
  before: unknown,
  after: unknown,
): void {
  const { rule, previous, record } = edit
  const { action, meta } = reduction
  const { mask } = scope.definition
  const { past, run: previousRun, cursors } = stateOf(reduction, scope).timeline
  if (record && reduction.paused.includes(scope.id)) {
    return recordPausedEdit(reduction, rule, scope, { before, after })
  }
  const isFollowUp = record === 'append'
  if (!record || (isFollowUp && !previousRun)) {
    if (IS_DEVELOPMENT && process.env.NODE_ENV !== 'production') {
      warnOfInstances(reduction, scope, before, after)
    }
    const dirty = !!rule.dirty && !!diff(before, after, mask)
    const trail = readUnrecordedText(reduction, rule, scope, { before, after })
    performOn(reduction, scope, { kind: 'unrecorded', before, after, trail, dirty })
    return
  }

  const surelyChanged = isWitnessed(past.entries, before, after, mask)
  const read = surelyChanged
    ? undefined
    : readEdit(reduction, rule, scope, { before, after }, cursors.mine)
  if (read && !read.change) return
  const time = meta.time ?? 0
  const run = isFollowUp && previousRun ? previousRun : nextRun(reduction, edit, previousRun, time)
  const merging = !isFollowUp && isMerging(run) ? run : undefined
  const command = describeCommand(reduction, rule, merging?.compressed ?? action, previous)
  performOn(reduction, scope, {
    kind: 'record',
    before,
    after,
    change: read?.change,
    trail: read?.trail,
    run,
    label: command.label,
    time,
    commands: command,
    meta: rule.meta?.(action, previous),
    isFollowUp,
    compress: merging?.compress,
    previousRun,
    effect: rule.effect && { action, direction: 'do' },
    // A transaction sets this in a copy, and V8 is ten times slower at adding a key to one.
    owners: undefined,
  })
}

/** The run after this action. It has the id of the last one if the action merges into that. */
function nextRun(
  reduction: Reduction,
  { rule, previous }: AppEdit,
  last: Run | undefined,
  time: number,
): Run | MergingRun {
  const { action, meta } = reduction
  const group = meta.merge ?? (rule.merge || rule.compress ? rule : undefined)
  if (!group) return { id: nextId(reduction) }

  const options = group === rule ? mergeOptionsOf(rule) : MERGE_AFTER_ANY_PAUSE
  const { by, when, within = DEFAULT_PAUSE } = options
  const key = by?.(action)
  const continues =
    isMerging(last) &&
    last.group === group &&
    Object.is(last.key, key) &&
    time - last.time <= (typeof within === 'function' ? within(previous) : within) &&
    (!when || when(last.latest, action))

  const id = continues ? last.id : nextId(reduction)
  const compress = continues && last.rule === rule ? compressOf(rule) : undefined
  const compressed = continues && compress ? compress(last.compressed, action) : action
  return { id, group, rule, key, time, latest: action, compressed, compress }
}

function isMerging(run: Run | undefined): run is MergingRun {
  return run !== undefined && 'group' in run
}

function mergeOptionsOf({ merge }: CommandRule): MergeOptions {
  return merge && merge !== true ? merge : MERGE_BY_DEFAULTS
}

function compressOf({ compress }: CommandRule): Compress | undefined {
  return compress === true ? keepNewest : compress || undefined
}

function keepNewest(_previous: UnknownAction, next: UnknownAction): UnknownAction {
  return next
}
