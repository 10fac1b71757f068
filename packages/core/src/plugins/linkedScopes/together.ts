// Once one part of a link has been undone, redone or reverted, the other scopes follow.
import { crossNearestEntry, historyOf, valueIn } from '../base'
import type { Direction, EntryInfo, History, Outcome, Reduction, Scope } from '../base'
import { pastFrom, sharedHistoryOf } from '../collaboration/side'
import type { SharedSide } from '../collaboration/types'
import type { RevertsRuntime } from '../reverts/reverts'
import { depthOf, infoAt, linksOf, type Link } from './links'
import { addLinksTo, relinkScope } from './makeLinks'
import { mayLeaveLinks, movesAllItems } from './stuckParts'

/** One thing to do to an entry. Only a revert may be for another than the nearest. */
export interface EntryAction {
  readonly kind: Direction | 'revert'
  readonly info: EntryInfo
}

/** A copy of a reduction, which is thrown away unless every scope can follow. */
export interface Trial extends Reduction {
  /** By the key of each link that has been met, whether its action is to stand in the end. */
  readonly wanted: Map<string, boolean>
  /** By scope id, the keys of the links in which it has yet to follow. */
  readonly waiting: Map<string, Set<string>>
  /** The scopes that had nothing left of a part. Once all have followed, they leave its links. */
  readonly emptied: [id: string, links: readonly Link[]][]
  /** Where the user is undoing or redoing. That scope only goes on in that direction, or they would circle. */
  readonly origin: { readonly id: string; readonly kind: Direction } | undefined
}

export function isTrial(reduction: Reduction): reduction is Trial {
  return 'wanted' in reduction
}

/** Keeps what `work` does, and gives what it gives, if that is anything and all scopes then follow. */
export function allOrNothing<Result>(
  reduction: Reduction,
  origin: Trial['origin'],
  work: (trial: Trial) => Result | undefined,
): Result | undefined {
  const performed = reduction.performed && []
  const apart =
    reduction.apart && new Map([...reduction.apart].map(([id, { app }]) => [id, { app }]))
  const notes = { wanted: new Map(), waiting: new Map(), emptied: [], origin }
  const trial: Trial = { ...reduction, performed, apart, ...notes }
  const result = work(trial)
  if (!result) return
  for (const [id, keys] of trial.waiting) {
    trial.waiting.delete(id)
    if (!follow(trial, id, keys)) return
  }
  for (const [id, links] of trial.emptied) relinkScope(trial, links, id)
  reduction.state = trial.state
  reduction.app = trial.app
  reduction.apart = trial.apart
  for (const each of trial.performed ?? []) reduction.performed?.push(each)
  return result
}

/** Asks the other scopes to follow a part that is now applied, or no longer. */
export function askOthers(trial: Trial, links: readonly Link[], isApplied: boolean): void {
  for (const { key, scopes, scope, isRevert } of links) {
    if (trial.wanted.has(key)) continue
    trial.wanted.set(key, isApplied === !isRevert)
    for (const id of scopes.filter((each) => each !== scope)) {
      trial.waiting.set(id, (trial.waiting.get(id) ?? new Set<string>()).add(key))
    }
  }
}

/** Does it by `perform`. Gives nothing if that would lose or double something. */
export function actOnEntry(
  trial: Trial,
  scope: Scope,
  { kind, info }: EntryAction,
  perform: () => Outcome | undefined,
): Outcome | undefined {
  const links = linksOf(info)
  if (!links.length) return perform()
  const moment = { history: sharedHistoryOf(trial, scope), value: valueIn(trial, scope) }
  const side = kind === 'redo' ? moment.history.future : (pastFrom(moment, info.id) as SharedSide)
  // A history that was imported under another id has copies of the parts.
  const isOriginal = links.every(({ scopes }) => scopes.includes(scope.id))
  const outcome = isOriginal && movesAllItems(moment, side) ? perform() : undefined
  if (!outcome) return
  askOthers(trial, links, kind === 'redo')
  if (!outcome.entry && mayLeaveLinks(side)) trial.emptied.push([scope.id, links])
  if (outcome.entry && kind === 'revert') {
    const reversed = links.map((link) => ({ ...link, isRevert: !link.isRevert }))
    addLinksTo(trial, { scope, entryId: outcome.entry.id }, reversed)
  }
  return outcome
}

/** Says whether the scope could. */
function follow(trial: Trial, id: string, keys: Set<string>): boolean {
  const scope = trial.runtime.findScope(trial.app, id)
  if (!scope) return false
  for (const key of keys) {
    const stands = standsIn(historyOf(trial.state, scope), key)
    if (stands === undefined) return false
    if (stands === trial.wanted.get(key)) keys.delete(key)
  }
  while (keys.size) {
    const action = nextAction(trial, scope, keys)
    if (!action || !actOnEntry(trial, scope, action, () => perform(trial, scope, action))) {
      return false
    }
    for (const { key } of linksOf(action.info)) keys.delete(key)
  }
  return true
}

/** Whether the action of a link stands in a history. Nothing, if that has no part of it in reach. */
export function standsIn({ past, future }: History, key: string): boolean | undefined {
  for (const side of [past, future]) {
    const info = infoAt(side, depthOf(side, isPartOf(key)))
    const link = info && linksOf(info).find((each) => each.key === key)
    if (link) return (side === past) === !link.isRevert
  }
}

function isPartOf(key: string): (info: EntryInfo) => boolean {
  return (info) => linksOf(info).some((link) => link.key === key)
}

/** An undo or redo if the parts are the nearest entries, and else a revert, which leaves later edits. */
function nextAction(
  trial: Trial,
  scope: Scope,
  keys: ReadonlySet<string>,
): EntryAction | undefined {
  const { past, future } = historyOf(trial.state, scope)
  const { canUndo } = trial.runtime.statusOf(trial.state, scope.id)
  const [newest, next] = [canUndo ? infoAt(past, 0) : undefined, infoAt(future, 0)]
  const undo = newest && ({ kind: 'undo', info: newest } as const)
  const redo = next && ({ kind: 'redo', info: next } as const)
  if (scope.id === trial.origin?.id) return trial.origin.kind === 'undo' ? undo : redo

  const depths = [...new Set([...keys].map((key) => depthOf(past, isPartOf(key))))]
  // A part that lies further ahead was made on top of the entries before it, and brings them along.
  if (depths.includes(-1) || (next && linksOf(next).some(({ key }) => keys.has(key)))) return redo
  if (undo && Math.max(...depths) < depths.length) return undo
  return { kind: 'revert', info: infoAt(past, Math.min(...depths)) as EntryInfo }
}

function perform(trial: Trial, scope: Scope, { kind, info }: EntryAction): Outcome | undefined {
  if (kind !== 'revert') return crossNearestEntry(trial, scope, kind)
  const label = labelOfOriginal(historyOf(trial.state, scope), info)
  return (trial.runtime as RevertsRuntime).revertEntry(trial, scope, { entryId: info.id, label })
}

/** The revert of a revert is the action again, and reads best under its name. */
function labelOfOriginal({ past }: History, reverted: EntryInfo): string | undefined {
  const revert = linksOf(reverted).find(({ isRevert }) => isRevert)
  const isOriginal = (info: EntryInfo) =>
    linksOf(info).some(({ key, isRevert }) => key === revert?.key && !isRevert)
  return revert && infoAt(past, depthOf(past, isOriginal))?.label
}
