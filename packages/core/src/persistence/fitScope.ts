import type { UnknownAction } from '@reduxjs/toolkit'
import { isPlain, NO_CHANGE, type Change } from '../changes'
import { ruleFor, type Config } from '../store/options/config'
import type { Scope } from '../store/scope'
import { HistoryFormatError } from '../store/stored/HistoryFormatError'
import type { Effect } from '../timeline'
import { checkSide } from './checkSide'
import { confineSide, mapSteps } from './confineSide'
import { project } from './graft'
import { restorePathsOf } from './stored'
import type { StoredEntry, StoredScope, StoredSide, StoredStep } from './stored'

/**
 * Fits a stored scope to a store whose options may differ from the export's. It loses its changes
 * to what the store does not track, its effects that no rule is for, and its `restore` values
 * unless they are for the same paths.
 */
export function fitScope(stored: StoredScope, scope: Scope, config: Config): StoredScope {
  const { mask } = scope.definition
  if (!scope.path.length && replacesRoot(stored)) {
    throw new HistoryFormatError(
      'refused',
      `The history does not fit the scope "${scope.id}": it would replace the whole root state.`,
    )
  }
  checkCovers(stored.state, scope)
  const restores = `${stored.restore}` === `${restorePathsOf(mask)}`
  const fitStep = (step: StoredStep): StoredStep => {
    const restore = restores ? step.restore : undefined
    const effect = step.effect && hasRule(config, step.effect) ? step.effect : undefined
    return restore === step.restore && effect === step.effect ? step : { ...step, restore, effect }
  }
  const state = project(stored.state, mask)
  const fitSide = (name: 'past' | 'future'): StoredSide => {
    const side = confineSide(stored[name], mask)
    checkSide(state, side, name)
    return mapSteps(side, fitStep)
  }
  return dropIdleEntries({ ...stored, state, past: fitSide('past'), future: fitSide('future') })
}

/** Loading a state that is about other slices would only wipe the history, and mark it as saved. */
export function checkCovers(state: unknown, { id, definition }: Scope): void {
  if (definition.each || !isPlain(state)) return
  const slices = definition.tracks.map(([slice]) => slice!)
  const isForeign = (key: string) => !definition.mask.children?.has(key)
  if (slices.some((slice) => slice in state) || !Object.keys(state).some(isForeign)) return
  throw new HistoryFormatError(
    'refused',
    `The history does not fit the scope "${id}": its state has no "${slices.join('" or "')}".`,
  )
}

function replacesRoot({ state, past, future }: StoredScope): boolean {
  const swaps = (change: Change | undefined) => change?.kind === 'swap'
  const swapsIn = ({ drift, entries }: StoredSide) =>
    swaps(drift?.gap) ||
    entries.some(({ steps }) => steps.some(({ change, gap }) => swaps(change) || swaps(gap)))
  return !isPlain(state) || swapsIn(past) || swapsIn(future)
}

function hasRule(config: Config, { action }: Effect): boolean {
  try {
    return !!ruleFor(config, action as UnknownAction).effect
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
