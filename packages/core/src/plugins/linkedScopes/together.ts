// Once one part of a link has been undone, redone or reverted, the other scopes follow.
import { historyOf, performOn, valueIn } from '../base'
import type { Direction, Outcome, Reduction, Scope } from '../base'
import { pastFrom, sharedHistoryOf } from '../collaboration/side'
import type { SharedSide } from '../collaboration/types'
import { keysOfLinks, linksOf, otherScopesOf, standsIn, type Link } from './links'
import { isDeadRedo, type DropDeadRedo } from './loneParts'
import { addLinksTo, relinkScope } from './makeLinks'
import { nextAction, performAction, type EntryAction } from './nextAction'
import { mayLeaveLinks, movesAllItems } from './stuckParts'

/** A copy of a reduction, which is thrown away unless every scope can follow. */
export interface Trial extends Reduction {
  /** By the key of each link that has been met. */
  readonly goals: Map<string, Goal>
  /** By scope id, the keys of the links in which it has yet to follow. */
  readonly waiting: Map<string, Set<string>>
  /** Counts the scopes that have taken their turn to follow. */
  turn: number
  /** The scopes that had nothing left of a part. Once all have followed, they leave its links. */
  readonly emptied: [id: string, links: readonly Link[]][]
  /** Where the user is undoing or redoing. That scope only goes on in that direction, or they would circle. */
  readonly origin: { readonly id: string; readonly kind: Direction } | undefined
}

interface Goal {
  readonly link: Link
  /** Whether its action is to stand in the end. */
  readonly stands: boolean
  /** The one in which it was set. Until that is over it may change, as when a part and its revert are redone. */
  readonly turn: number
}

export function isTrial(reduction: Reduction): reduction is Trial {
  return 'goals' in reduction
}

/** Keeps what `work` does, and gives what it gives, if that is anything and all scopes then follow. */
export function allOrNothing<Result>(
  reduction: Reduction,
  origin: Trial['origin'],
  work: (trial: Trial) => Result | undefined,
): Result | undefined {
  const trial = startTrial(reduction, origin)
  const result = work(trial)
  if (!result) return
  for (const [id, keys] of trial.waiting) {
    trial.waiting.delete(id)
    trial.turn++
    if (!follow(trial, id, keys)) return
  }
  for (const [id, links] of trial.emptied) relinkScope(trial, links, id)
  if (![...trial.goals.values()].every((goal) => isMet(trial, goal))) return
  Object.assign(reduction, { state: trial.state, app: trial.app, apart: trial.apart })
  for (const each of trial.performed ?? []) reduction.performed?.push(each)
  return result
}

function startTrial(reduction: Reduction, origin: Trial['origin']): Trial {
  const { performed, apart } = reduction
  const copies = {
    performed: performed && [],
    apart: apart && new Map([...apart].map(([id, { app }]) => [id, { app }])),
  }
  const notes = { goals: new Map(), waiting: new Map(), turn: 0, emptied: [], origin }
  return { ...reduction, ...copies, ...notes }
}

/** A scope may have gone past a part again on its way to another. */
function isMet({ state }: Trial, { link, stands }: Goal): boolean {
  const standsThere = (id: string) => {
    const history = state.runtime.stateOf(state, id)?.history
    return history && standsIn(history, link.key)
  }
  return link.scopes.every((id) => standsThere(id) !== !stands)
}

/** Asks the other scopes to follow a part that is now applied, or no longer. */
export function askOthers(trial: Trial, links: readonly Link[], isApplied: boolean): void {
  const { goals, waiting, turn } = trial
  for (const link of links) {
    if ((goals.get(link.key)?.turn ?? turn) !== turn) continue
    goals.set(link.key, { link, stands: isApplied === !link.isRevert, turn })
    for (const id of otherScopesOf([link])) {
      waiting.set(id, (waiting.get(id) ?? new Set<string>()).add(link.key))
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
  if (!outcome || !(outcome.entry || mayLeaveLinks(side))) return
  askOthers(trial, links, kind === 'redo')
  if (!outcome.entry) trial.emptied.push([scope.id, links])
  else if (kind === 'revert') {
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
    if (stands === trial.goals.get(key)?.stands) keys.delete(key)
  }
  const only = id === trial.origin?.id ? trial.origin.kind : undefined
  while (keys.size) {
    const action = nextAction(trial, scope, keys, only)
    if (!action) return false
    if (!actOnEntry(trial, scope, action, () => performAction(trial, scope, action))) return false
    for (const { key } of linksOf(action.info)) keys.delete(key)
  }
  return true
}

/** For links whose part is gone for good. A redo stack of nothing but their other parts is of no use. */
export function dropDeadRedo(reduction: Reduction, gone: readonly Link[]): void {
  const keys = keysOfLinks(gone)
  for (const id of otherScopesOf(gone)) {
    const scope = reduction.runtime.findScope(reduction.app, id)
    if (scope && isDeadRedo(historyOf(reduction.state, scope).future, keys)) {
      performOn<DropDeadRedo>(reduction, scope, { kind: 'dropDeadRedo', keys })
    }
  }
}
