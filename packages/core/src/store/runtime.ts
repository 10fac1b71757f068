import type { UnknownAction } from '@reduxjs/toolkit'
import type { CommandInfo, EntryInfo } from '../timeline'
import { createReportQueue, type ReportQueue } from './events/reports'
import type { Memo } from './scopeState'
import type { HistoryEntry } from './types'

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
  lastThunkId: number
  /** Is `undefined` rather than `false`, which leaves it out of each action's JSON. */
  runsEffects: true | undefined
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
    lastThunkId: 0,
    runsEffects: undefined,
    hasWarnedOfInstances: false,
    reports: createReportQueue(),
    defaultCommands: new Map(),
    publicEntries: new WeakMap(),
    memo: {},
  }
}

/** Names one call of `transaction` or `saveWith` in the actions that start and end it. */
export function nextThunkId(runtime: Runtime): number {
  return ++runtime.lastThunkId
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
