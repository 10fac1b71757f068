// Whether a command merges into the newest entry.
import type { UnknownAction } from '@reduxjs/toolkit'
import type { Run } from '../history'
import type { CommandRule, MergeOptions } from '../options/command'
import { nextId } from './reduce'
import type { Reduction, ScopeEdit } from './runtime'

type Compress = (previous: UnknownAction, next: UnknownAction) => UnknownAction

/** What it takes to tell whether the next action continues a run. */
interface Merging {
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

/** The run after an action that may merge. It has the id of the previous one if the action does. */
export function nextRun(
  reduction: Reduction,
  { rule, previous }: ScopeEdit,
  previousRun: Run | undefined,
): Run & { merging: Merging } {
  const { action, meta } = reduction
  const { time = 0 } = meta
  const group = meta.merge || rule
  const { by, when, within = DEFAULT_PAUSE } = mergeOptionsOf(group)
  const key = by?.(action)
  const last = previousRun?.merging as Merging | undefined
  const continues =
    previousRun &&
    last?.group === group &&
    Object.is(last.key, key) &&
    time - last.time <= (typeof within === 'function' ? within(previous) : within) &&
    (!when || when(last.latest, action))

  const id = continues ? previousRun.id : nextId(reduction)
  const compress = continues && last.rule === rule ? compressOf(rule) : undefined
  const compressed = continues && compress ? compress(last.compressed, action) : action
  return { id, merging: { group, rule, key, time, latest: action, compressed, compress } }
}

function mergeOptionsOf(group: Merging['group']): MergeOptions {
  if (typeof group !== 'object') return { within: Infinity }
  return group.merge && group.merge !== true ? group.merge : {}
}

function compressOf({ compress }: CommandRule): Compress | undefined {
  return compress === true ? (_previous, next) => next : compress || undefined
}
