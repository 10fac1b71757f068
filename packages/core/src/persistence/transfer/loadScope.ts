import { ABSENT, apply, getIn, NO_TRAIL } from '../../changes'
import { driftAfter } from '../../merge'
import { performOn } from '../../store/state/performOn'
import { nextId, setTimeline, setValue, type Reduction } from '../../store/state/reduction'
import { scopeById, type Scope } from '../../store/state/scope'
import { refused } from '../../store/stored/HistoryFormatError'
import { appendCommands, linkSteps, listCommands, perform } from '../../timeline'
import { savedAt, sideOf, stackOf } from '../../timeline'
import type { CommandInfo, Commands, Side, Step } from '../../timeline'
import type { StoredEntry, StoredScope, StoredSide } from '../format/stored'
import { adaptScope } from './adaptScope'
import { recordedSide } from './recordedChanges'
import { replaceRecorded } from './recordedValues'
import { loadTree } from './tree'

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

  const loadEntry = createEntryLoader(reduction)
  const loadSide = (side: StoredSide): Side => {
    const { drift, entries } = mask.holdsCodec ? recordedSide(side, mask, 'instances') : side
    return {
      entries: stackOf([...entries].reverse().map(loadEntry)),
      drift: drift && { base: apply(drift.gap, loaded), trail: drift.trail },
    }
  }
  // The way from the stored state to today's counts as someone else's edit.
  const onToday = ({ entries, drift }: Side) =>
    sideOf(entries, driftAfter(loaded, value, drift, mask))
  // Nothing keeps a branch up to date, so it needs a base even where that is the present.
  const loadBranch = (side: StoredSide) =>
    loadSide({ ...side, drift: side.drift ?? { gap: undefined, trail: NO_TRAIL } })

  const [past, future] = [onToday(loadSide(stored.past)), onToday(loadSide(stored.future))]
  const line = { ...blank, past, future, saves: savedAt(stored.saved) }
  const timeline = loadTree(line, stored.tree, loadBranch)
  // This cuts it to the scope's limit, and has the plugins apply theirs.
  const cut = perform(timeline, value, { kind: 'setLimit', limit: timeline.limit })
  setTimeline(reduction, scope, cut.timeline)
}

/** Gives entries ids that are new to the store, and keeps each revert pointing at its entry. */
function createEntryLoader(reduction: Reduction): (entry: StoredEntry) => Step {
  const ids = new Map<number, number>()
  const renew = (old: number) => {
    const id = ids.get(old) ?? nextId(reduction)
    ids.set(old, id)
    return id
  }
  const follow = (command: CommandInfo): Commands =>
    command.reverts === undefined ? command : { ...command, reverts: renew(command.reverts) }
  return ({ steps, ...info }) => {
    const commands = listCommands(info.commands).map(follow).reduce(appendCommands)
    return linkSteps(steps, { ...info, id: renew(info.id), commands })
  }
}
