import { ABSENT, apply, getIn, type Mask } from '../changes'
import { driftAfter } from '../merge'
import { performOn } from '../store/performOn'
import { nextId, setTimeline, setValue, type Reduction } from '../store/reduction'
import { scopeById, type Scope } from '../store/scope'
import { HistoryFormatError } from '../store/stored/HistoryFormatError'
import { linkSteps, savedAt, stackOf, trim, type Side, type Step } from '../timeline'
import { fitScope } from './fitScope'
import { graft } from './graft'
import { toInstanceSide, toInstanceValue, toPlainValue } from './instances'
import type { StoredEntry, StoredScope, StoredSide } from './stored'

/** The scope that an id names. It may be a child that has yet to be created. */
export function targetOf({ config }: Reduction, id: string): Scope {
  const scope = scopeById(config, id)
  if (scope) return scope
  throw new HistoryFormatError(
    'refused',
    `The history is for the scope "${id}", which this store cannot have.`,
  )
}

/** Puts a stored history in place of a scope's own. */
export function loadScope(
  reduction: Reduction,
  scope: Scope,
  given: StoredScope,
  keepState = false,
): void {
  const { mask } = scope.definition
  const stored = fitScope(given, scope, reduction.config)
  const present = getIn(reduction.app, scope.path)
  const loaded = toInstanceValue(graft(toPlainValue(present, mask), stored.state, mask), mask)
  const value = keepState && present !== ABSENT ? present : loaded
  setValue(reduction, scope, value)
  // To those who listen, an import is a load like any other.
  const blank = performOn(reduction, scope, { kind: 'reset', value }).timeline
  const attach = (side: StoredSide) =>
    moveOn(attachSide(reduction, toInstanceSide(side, mask), loaded), loaded, value, mask)
  const saves = savedAt(stored.saved)
  const timeline = { ...blank, past: attach(stored.past), future: attach(stored.future), saves }
  setTimeline(reduction, scope, trim(timeline, timeline.limit))
}

function attachSide(reduction: Reduction, { drift, entries }: StoredSide, value: unknown): Side {
  const farthestFirst = [...entries].reverse()
  return {
    entries: stackOf(farthestFirst.map((entry) => attachEntry(entry, nextId(reduction)))),
    drift: drift && { base: apply(drift.gap, value), trail: drift.trail },
  }
}

function attachEntry({ label, time, commands, steps }: StoredEntry, id: number): Step {
  return linkSteps(steps, { id, label, time, commands })
}

/** Counts the way from the stored state to today's as someone else's edit. */
function moveOn({ entries, drift }: Side, loaded: unknown, value: unknown, mask: Mask): Side {
  return { entries, drift: entries.size ? driftAfter(loaded, value, drift, mask) : undefined }
}
