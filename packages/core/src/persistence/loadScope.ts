import { ABSENT, apply, driftAfter, getIn, type Mask } from '../changes'
import { act, setTimeline, setValue, type Draft } from '../store/draft'
import { HistoryFormatError } from '../store/HistoryFormatError'
import { scopeById, type Scope } from '../store/scope'
import { linkSteps, stackOf, trim, type Side, type Step } from '../timeline'
import { fitScope } from './fitScope'
import { graft } from './graft'
import type { StoredEntry, StoredScope, StoredSide } from './stored'

/** The scope that an id names. It may be a child that has yet to be created. */
export function targetOf({ config }: Draft, id: string): Scope {
  const scope = scopeById(config, id)
  if (scope) return scope
  throw new HistoryFormatError(
    'refused',
    `The history is for the scope "${id}", which this store cannot have.`,
  )
}

/** Puts a stored history in place of a scope's own. */
export function loadScope(draft: Draft, scope: Scope, given: StoredScope, keepState = false): void {
  const { mask } = scope.definition
  const stored = fitScope(given, scope, draft.config)
  const present = getIn(draft.app, scope.path)
  const loaded = graft(present, stored.state, mask)
  const value = keepState && present !== ABSENT ? present : loaded
  setValue(draft, scope, value)
  // To those who listen, an import is a load like any other.
  const blank = act(draft, scope, { kind: 'reset', after: value }).timeline
  const attach = (side: StoredSide) => moveOn(attachSide(draft, side, loaded), loaded, value, mask)
  const marks = [{ height: stored.saved ?? NaN }]
  const timeline = { ...blank, past: attach(stored.past), future: attach(stored.future), marks }
  setTimeline(draft, scope, trim(timeline, timeline.limit))
}

function attachSide(draft: Draft, { drift, entries }: StoredSide, value: unknown): Side {
  const farthestFirst = [...entries].reverse()
  return {
    entries: stackOf(farthestFirst.map((entry) => attachEntry(entry, ++draft.lastId))),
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
