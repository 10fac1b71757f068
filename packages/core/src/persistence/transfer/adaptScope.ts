import type { UnknownAction } from '@reduxjs/toolkit'
import { isPlain, NO_CHANGE, type Change } from '../../changes'
import type { Config } from '../../store/options/config'
import { mayHaveEffect } from '../../store/options/rules'
import type { Scope } from '../../store/scope'
import { refused } from '../../store/stored/HistoryFormatError'
import type { Effect } from '../../timeline'
import { checkChanges } from '../format/checkChanges'
import type { StoredEntry, StoredScope, StoredSide, StoredStep } from '../format/types'
import { mapSteps, recordedSide } from './recordedChanges'
import { onlyRecorded, restorePathsOf } from './recordedValues'

/**
 * Adapts a stored scope to a store whose options may differ from the export's. It loses its changes
 * to what the store does not track, its effects that no rule is for, and its `restore` values
 * unless they are for the same paths.
 */
export function adaptScope(stored: StoredScope, scope: Scope, config: Config): StoredScope {
  const { mask } = scope.definition
  if (!scope.path.length && replacesRoot(stored)) {
    throw wrongScope(scope, 'it would replace the whole root state')
  }
  checkHoldsSlices(stored.state, scope)
  const restores = `${stored.restore}` === `${restorePathsOf(mask)}`
  const adaptStep = (step: StoredStep): StoredStep => {
    const restore = restores ? step.restore : undefined
    const effect = step.effect && hasRule(config, scope, step.effect) ? step.effect : undefined
    return restore === step.restore && effect === step.effect ? step : { ...step, restore, effect }
  }
  const adapted = {
    ...stored,
    state: onlyRecorded(stored.state, mask),
    past: mapSteps(recordedSide(stored.past, mask), adaptStep),
    future: mapSteps(recordedSide(stored.future, mask), adaptStep),
  }
  checkChanges(adapted)
  return dropIdleEntries(adapted)
}

/** Loading a state that is about other slices would only wipe the history, and mark it as saved. */
export function checkHoldsSlices(state: unknown, scope: Scope): void {
  const { each, tracks, mask } = scope.definition
  if (each || mask.tracked || !isPlain(state)) return
  const slices = tracks.flatMap((path) => path.slice(0, 1))
  const isForeign = (key: string) => !mask.children?.has(key)
  if (slices.some((slice) => slice in state) || !Object.keys(state).some(isForeign)) return
  throw wrongScope(scope, `its state has no "${slices.join('" or "')}"`)
}

function wrongScope({ id }: Scope, why: string): Error {
  return refused(`The history does not fit the scope "${id}": ${why}.`)
}

function replacesRoot({ state, past, future }: StoredScope): boolean {
  const swaps = (change: Change | undefined) => change?.kind === 'swap'
  const swapsIn = ({ drift, entries }: StoredSide) =>
    swaps(drift?.gap) ||
    entries.some(({ steps }) => steps.some(({ change, gap }) => swaps(change) || swaps(gap)))
  return !isPlain(state) || swapsIn(past) || swapsIn(future)
}

function hasRule(config: Config, { definition }: Scope, { action }: Effect): boolean {
  try {
    return mayHaveEffect(config, definition, action as UnknownAction)
  } catch {
    // A matcher has tripped over a payload that this app would not have made.
    return false
  }
}

function dropIdleEntries(stored: StoredScope): StoredScope {
  const { past, future, saved } = stored
  const acts = ({ steps }: StoredEntry) =>
    steps.some(({ change, gap }) => change !== NO_CHANGE || gap)
  const oldestFirst = [...past.entries].reverse().concat(future.entries)
  return {
    ...stored,
    saved: saved && oldestFirst.slice(0, saved).filter(acts).length,
    past: { ...past, entries: past.entries.filter(acts) },
    future: { ...future, entries: future.entries.filter(acts) },
  }
}
