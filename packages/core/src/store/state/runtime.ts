import type { UnknownAction } from '@reduxjs/toolkit'
import type { CommandInfo, EntryInfo } from '../../timeline'
import { createReportQueue, type ReportQueue } from '../events/reports'
import type { CommandRule } from '../options/command'
import type { Memo } from './scopeState'
import type { HistoryEntry } from '../types'

/**
 * The *runtime* is the mutable part of one store's enhancer: what is going on right now, who
 * listens, and caches. It is kept per store, so every copy of the package finds the same one.
 */
export interface Runtime {
  /**
   * The action on its way to the reducer, as it was given and with its `meta`. What the DevTools
   * replay is never here, and so is not reported.
   */
  dispatching: { readonly original: UnknownAction; readonly sent: UnknownAction } | undefined
  /**
   * The `transaction` thunk whose code is running. What is dispatched meanwhile belongs to it, by
   * whichever `dispatch` and through whichever middleware.
   */
  runningTransaction: number | undefined
  /** The transaction that owns each request which was made through `dispatch.direct`, by its id. */
  readonly requestOwners: Map<unknown, number>
  /** The actions that a transaction was given, by their marked copies that are in the middleware. */
  readonly unmarked: Map<UnknownAction, UnknownAction>
  lastThunkId: number | undefined
  /** Is `undefined` rather than `false`, which leaves it out of each action's JSON. */
  runsEffects: true | undefined
  /** Is put here by `runEffects`. */
  flushEffects: (() => Promise<unknown>) | undefined
  /** The rule of each command that has an effect, by the name of its scope's definition. */
  readonly effectRules: Map<string, WeakMap<UnknownAction, CommandRule>>
  hasWarnedOfInstances: boolean
  readonly reports: ReportQueue
  /** The command with the default label for each action type, for entries to share. */
  readonly defaultCommands: Map<string, CommandInfo>
  /** So that selectors and events give the same object for the same entry. */
  readonly publicEntries: WeakMap<EntryInfo, HistoryEntry>
  /** For the selectors that are about no one scope. */
  readonly memo: Memo
}

export function createRuntime(): Runtime {
  return {
    dispatching: undefined,
    runningTransaction: undefined,
    requestOwners: new Map(),
    unmarked: new Map(),
    lastThunkId: undefined,
    runsEffects: undefined,
    flushEffects: undefined,
    effectRules: new Map(),
    hasWarnedOfInstances: false,
    reports: createReportQueue(),
    defaultCommands: new Map(),
    publicEntries: new WeakMap(),
    memo: {},
  }
}

/**
 * Names one call of `transaction` or `saveWith` in its actions. Ids ascend from a random start, as
 * those actions may reach another tab's store, which has calls of its own.
 */
export function nextThunkId(runtime: Runtime): number {
  runtime.lastThunkId ??= Math.floor(Math.random() * 2 ** 48)
  return ++runtime.lastThunkId
}

/** A predicate that reads the state may answer otherwise by the time that the command is undone. */
export function rememberEffectRule(
  { effectRules }: Runtime,
  name: string,
  action: UnknownAction,
  rule: CommandRule,
): void {
  const rules = effectRules.get(name) ?? new WeakMap<UnknownAction, CommandRule>()
  effectRules.set(name, rules.set(action, rule))
}

/** Runs `work` as part of a `transaction` thunk, or with `undefined` as part of none. */
export function runInTransaction<Result>(
  runtime: Runtime,
  thunkId: number | undefined,
  work: () => Result,
): Result {
  const outer = runtime.runningTransaction
  runtime.runningTransaction = thunkId
  try {
    return work()
  } finally {
    runtime.runningTransaction = outer
  }
}
