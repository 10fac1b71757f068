import { apply, diff, isObject, lastOf, NO_CHANGE, type Mask } from '../../changes'
import { rebase } from '../../rebase'
import { entriesOf, listPieces, lostFrom, moveSaves, nearestId, partsOf, pathsOf } from '../base'
import type { EditOperation, Outcome, Piece, PointAside, PointMap } from '../base'
import { leaveAsDrift, pastFrom } from '../collaboration/side'
import type { SharedEdit, SharedHistory, SharedMoment } from '../collaboration/types'
import type { SharedPiece, SharedSide } from '../collaboration/types'
import { createCarrier } from './carry'
import { rewriteSide, statesOf, type Versions } from './rewrite'

/** What an entry is to take in. It is the edit itself, unless that found nothing left to change. */
export interface Amendment {
  readonly entryId: number
  readonly before: unknown
  readonly after: unknown
  /** The state that the entry had left behind, if it was applied. */
  readonly end?: unknown
}

export interface Amending extends SharedEdit {
  readonly kind: 'amend'
  readonly amendment: Amendment
}

/** Makes no entry of an edit, and folds it into the entry that it amends, if that is applied. */
export function amendEntry(moment: SharedMoment, edit: Amending): Outcome {
  const { before, after, amendment } = edit
  const amended = amend(moment.history, before, amendment)
  if (!amended) return leaveAsDrift(moment, edit)
  const dirty = !!diff(amended.value, after, moment.history.engine.mask)
  const rest = leaveAsDrift(amended, { kind: 'unrecorded', before: amended.value, after, dirty })
  return { ...rest, entry: amended.entry, event: 'merge' }
}

/** In a replay, the entry may have lost the command that made the placeholder. It then takes nothing in. */
export function adaptAmendment(moment: SharedMoment, edit: Amending): EditOperation {
  const { entryId, before, after, end } = edit.amendment
  const found = end !== undefined && findAmended(moment, entryId)
  if (!found || found.end === end) return edit
  const { mask } = moment.history.engine
  const conflictsAt = (present: unknown) =>
    pathsOf(rebase({ base: before, target: after, present }, mask).conflicts).length
  const emptied: Amending = { ...edit, amendment: { entryId, before, after: before } }
  return conflictsAt(found.end) > conflictsAt(end) ? emptied : edit
}

type Amended = { entry: SharedPiece; height: number; end: unknown }

/** The applied entry with this id, or the one that it was squashed into, and the state after it. */
export function findAmended(moment: SharedMoment, entryId: number): Amended | undefined {
  const holdsIt = ({ info }: Piece) => partsOf(info).some(({ id }) => id === entryId)
  const entry = entriesOf(moment.history.past).find(holdsIt)
  const side = entry && pastFrom(moment, entry.info.id)
  if (!side) return
  return { entry, height: side.entries.height, end: side.drift ? side.drift.base : moment.value }
}

/** Gives every state since the entry the edit, wherever nobody has changed the same thing since. */
function amend(history: SharedHistory, present: unknown, edit: Amendment) {
  const { past, future, saves, engine } = history
  const { mask } = engine
  const found = findAmended({ history, value: present }, edit.entryId)
  if (!found) return
  const [{ info }, height] = [found.entry, found.height]
  const states = [...statesOf(past, present, info.id)]
  const end = lastOf(states)
  const target = amendedEnd(edit, states, mask)
  if (!diff(end, target, mask)) return

  const carrier = createCarrier({ old: end, rewritten: target }, mask)
  const amended = states
    .reverse()
    .map((state) => carrier.into(state))
    .reverse()
  amended.push(...amendedWithin(found.entry, { old: end, rewritten: target }, mask))
  const ofState = (state: unknown, index: number) =>
    index < amended.length ? amended[index] : state
  const amendedPast = rewriteSide(past, present, { mask, ofState, startsAt: info.id })
  if (countEmptyPieces(amendedPast, info.id) > countEmptyPieces(past, info.id)) return

  const value = past.drift ? carrier.into(present) : amended[0]
  const inFuture = (side: SharedSide) => {
    const { into } = createCarrier(carrier.last(), mask)
    const ofState = (state: unknown) => (state === present ? value : into(state))
    return rewriteSide(side, present, { mask, ofState })
  }
  const forkedSince = new Set<number | undefined>()
  const aside = engine.mapAside?.(history, (side, fork) => {
    if (fork < height) return side
    forkedSince.add(nearestId(side))
    return inFuture(side as SharedSide)
  })
  // Whatever was saved since the entry lacks the edit.
  const lost: PointMap = (point) =>
    isObject(point) && forkedSince.has((point as PointAside).side) ? null : lostFrom(height)(point)
  const sides = { past: amendedPast, future: inFuture(future) }
  const rewritten = { ...history, ...aside, ...sides, engine, saves: moveSaves(saves, lost) }
  return { history: rewritten, value, entry: info }
}

/** Carries the edit back through the states, to the last: the one that its entry left behind. */
function amendedEnd({ before, after }: Amendment, states: readonly unknown[], mask: Mask): unknown {
  const end = lastOf(states)
  const { into } = createCarrier({ old: before, rewritten: after }, mask)
  if (diff(before, end, mask)) for (const state of states.slice(0, -1)) into(state)
  return into(end, true)
}

/**
 * The states between an entry's pieces, for as far back as they take all of the amendment. It then lies
 * in the piece that made the placeholder, whose effect is the one that tells a server of it.
 */
function amendedWithin(entry: SharedPiece, end: Versions, mask: Mask): unknown[] {
  const carrier = createCarrier(end, mask)
  const changes = listPieces(entry).flatMap(({ change, gap }) => (gap ? [change, gap] : [change]))
  const amended: unknown[] = []
  let state = end.old
  for (const change of changes.slice(0, lastOf(listPieces(entry))?.gap ? -2 : -1)) {
    const rewritten = carrier.into((state = apply(change, state)))
    if (carrier.last().old !== state) break
    amended.push(rewritten)
  }
  return amended
}

/** A later entry that did just what the amendment does would be left with nothing to undo. */
function countEmptyPieces(past: SharedSide, amendedEntry: number): number {
  const others = entriesOf(past).filter(({ info }) => info.id !== amendedEntry)
  return others.flatMap(listPieces).filter(({ change }) => change === NO_CHANGE).length
}
