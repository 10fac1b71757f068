import { apply, NO_TRAIL } from '../../../changes'
import { driftAfter } from '../../../rebase'
import { refused } from '../../../support/storedJson'
import { ABSENT, appendCommands, linkPieces, listCommands, nextId, perform } from '../../base'
import { performOn, savedAt, setHistory, setValue, stackOf, valueIn } from '../../base'
import { inEachScope, type Commands, type Reduction, type Scope } from '../../base'
import { sideOf } from '../../collaboration/side'
import type { SharedHistory, SharedPiece, SharedSide } from '../../collaboration/types'
import { maskOfScope } from '../../diffs/diffs'
import type { RevertInfo } from '../../reverts/reverts'
import { definitionsOf, scopeById } from '../../scopes/definitions'
import type { StoredEntry, StoredScope, StoredSide } from '../format/stored'
import { adaptScope } from './adaptScope'
import { recordedSide } from './recordedChanges'
import { replaceRecorded } from './recordedValues'
import { loadTree } from './tree'

/** The scope that an id names. It may be a child that has yet to be created. */
export function scopeToLoad({ runtime }: Reduction, id: string): Scope {
  const scope = scopeById(definitionsOf(runtime), id)
  if (scope) return scope
  throw refused(`The history is for the scope "${id}", which this store cannot have.`)
}

/** Does `load` with each stored history and the scope that it is for, as `inEachScope` would. */
export function forEachStored(
  reduction: Reduction,
  all: readonly StoredScope[],
  load: (stored: StoredScope, scope: Scope) => void,
): void {
  const storedFor = new Map(all.map((stored) => [scopeToLoad(reduction, stored.id), stored]))
  const loadInto = (scope: Scope) => load(storedFor.get(scope) as StoredScope, scope)
  inEachScope(reduction, [...storedFor.keys()], loadInto)
}

/** Puts a stored history in place of a scope's own. */
export function loadScope(reduction: Reduction, given: StoredScope, keepState = false): void {
  const scope = scopeToLoad(reduction, given.id)
  const mask = maskOfScope(scope)
  const stored = adaptScope(given, scope, reduction.runtime)
  const present = valueIn(reduction, scope)
  const loaded = replaceRecorded(present, stored.state, mask)
  const value = keepState && present !== ABSENT ? present : loaded
  setValue(reduction, scope, value)
  // To those who listen, an import is a load like any other.
  const blank = performOn(reduction, scope, { kind: 'reset', value }).history as SharedHistory

  const { loadEntry, renew } = createEntryLoader(reduction)
  const loadSide = (side: StoredSide): SharedSide => {
    const { drift, entries } = mask.holdsCodec ? recordedSide(side, mask, 'instances') : side
    return {
      entries: stackOf([...entries].reverse().map(loadEntry)),
      drift: drift && { base: apply(drift.gap, loaded), trail: drift.trail },
    }
  }
  // The way from the stored state to today's counts as someone else's edit.
  const onToday = ({ entries, drift }: SharedSide) =>
    sideOf(entries, driftAfter(loaded, value, drift, mask))
  // Nothing keeps a branch up to date, so it needs a base even where that is the present.
  const loadBranch = (side: StoredSide) =>
    loadSide({ ...side, drift: side.drift ?? { gap: undefined, trail: NO_TRAIL } })

  const [past, future] = [onToday(loadSide(stored.past)), onToday(loadSide(stored.future))]
  const line = { ...blank, past, future, saves: savedAt(stored.saved) }
  const history = loadTree(line, stored, loadBranch, renew)
  // This cuts it to the scope's limit, and has the plugins apply theirs.
  const cut = perform({ history, value }, { kind: 'setLimit', limit: history.limit })
  setHistory(reduction, scope.id, cut.history)
}

/** Gives entries ids that are new to the store, and keeps each revert pointing at its entry. */
function createEntryLoader(reduction: Reduction) {
  const ids = new Map<number, number>()
  const renew = (old: number) => {
    const id = ids.get(old) ?? nextId(reduction)
    ids.set(old, id)
    return id
  }
  const follow = (command: RevertInfo): Commands | RevertInfo =>
    command.reverts === undefined ? command : { ...command, reverts: renew(command.reverts) }
  const loadEntry = ({ pieces, ...info }: StoredEntry) => {
    const commands = listCommands(info.commands).map(follow).reduce(appendCommands)
    return linkPieces<SharedPiece>(pieces, { ...info, id: renew(info.id), commands })
  }
  return { loadEntry, renew }
}
