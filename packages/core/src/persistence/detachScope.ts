import { getIn, type Mask } from '../changes'
import { gapOf } from '../merge'
import { fail } from '../store/fail'
import { stateOf, historyOf } from '../store/history'
import type { Scope } from '../store/scope'
import { entriesOf, listSteps, savedPosition, type Side, type Step } from '../timeline'
import { checkSide } from './checkSide'
import { confineSide } from './confineSide'
import { project } from './graft'
import { toPlainSide, toPlainValue } from './instances'
import { restorePathsOf, type StoredEntry, type StoredScope, type StoredSide } from './stored'

/** Takes a scope out of its store. Runs, open transactions and saves under way stay behind. */
export function detachScope(root: object, scope: Scope): StoredScope {
  const { timeline } = stateOf(historyOf(root), scope)
  const { mask } = scope.definition
  const value = getIn(root, scope.path)
  const stored = {
    id: scope.id,
    path: scope.path,
    state: project(toPlainValue(value, mask), mask),
    restore: restorePathsOf(mask),
    saved: savedPosition(timeline),
    past: detachSide(timeline.past, value, mask),
    future: detachSide(timeline.future, value, mask),
  }
  if (namesIndex(mask)) checkStillFits(stored)
  return stored
}

function namesIndex({ children = new Map() }: Mask): boolean {
  return [...children].some(([key, child]) => /^\d+$/.test(key) || namesIndex(child))
}

/** What is left out at one index may be needed by an entry that met the item at another. */
function checkStillFits({ id, state, past, future }: StoredScope): void {
  try {
    checkSide(state, past, 'past')
    checkSide(state, future, 'future')
  } catch {
    fail(`cannot store "${id}": its paths name an array index, and items have moved. Use "*".`)
  }
}

function detachSide(side: Side, value: unknown, mask: Mask): StoredSide {
  const drift = side.drift && { gap: gapOf(value, side.drift, mask), trail: side.drift.trail }
  return confineSide(toPlainSide({ drift, entries: entriesOf(side).map(detachEntry) }, mask), mask)
}

function detachEntry(first: Step): StoredEntry {
  const { label, time, commands } = first.info
  return { label, time, commands, steps: listSteps(first) }
}
