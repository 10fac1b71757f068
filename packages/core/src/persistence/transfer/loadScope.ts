import { ABSENT, apply, getIn } from '../../changes'
import { driftAfter } from '../../merge'
import { performOn } from '../../store/performOn'
import { nextId, setTimeline, setValue, type Reduction } from '../../store/reduction'
import { scopeById, type Scope } from '../../store/scope'
import { refused } from '../../store/stored/HistoryFormatError'
import { linkSteps, savedAt, stackOf, trim, type Side } from '../../timeline'
import type { StoredEntry, StoredScope, StoredSide } from '../format/types'
import { adaptScope } from './adaptScope'
import { recordedSide } from './recordedChanges'
import { replaceRecorded } from './recordedValues'

/** The scope that an id names. It may be a child that has yet to be created. */
export function scopeToLoad({ config }: Reduction, id: string): Scope {
  const scope = scopeById(config, id)
  if (scope) return scope
  throw refused(`The history is for the scope "${id}", which this store cannot have.`)
}

/** Puts a stored history in place of a scope's own. */
export function loadScope(reduction: Reduction, given: StoredScope, keepState = false): void {
  const scope = scopeToLoad(reduction, given.id)
  const { mask } = scope.definition
  const stored = adaptScope(given, scope, reduction.config)
  const present = getIn(reduction.app, scope.path)
  const loaded = replaceRecorded(present, stored.state, mask)
  const value = keepState && present !== ABSENT ? present : loaded
  setValue(reduction, scope, value)
  // To those who listen, an import is a load like any other.
  const blank = performOn(reduction, scope, { kind: 'reset', value }).timeline

  const loadEntry = ({ label, time, commands, steps }: StoredEntry) =>
    linkSteps(steps, { id: nextId(reduction), label, time, commands })
  const loadSide = (side: StoredSide): Side => {
    const { drift, entries } = mask.holdsCodec ? recordedSide(side, mask, 'instances') : side
    const storedDrift = drift && { base: apply(drift.gap, loaded), trail: drift.trail }
    return {
      entries: stackOf([...entries].reverse().map(loadEntry)),
      // The way from the stored state to today's counts as someone else's edit.
      drift: entries.length ? driftAfter(loaded, value, storedDrift, mask) : undefined,
    }
  }
  const [past, future] = [loadSide(stored.past), loadSide(stored.future)]
  const timeline = { ...blank, past, future, saves: savedAt(stored.saved) }
  setTimeline(reduction, scope, trim(timeline, timeline.limit))
}
