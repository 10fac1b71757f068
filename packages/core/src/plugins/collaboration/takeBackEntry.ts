import { diff, invert, type Change, type Mask } from '../../changes'
import { conflictsBetween, gapOf, recede, takeBack } from '../../rebase'
import type { RebaseRules, TakenBack } from '../../rebase'
import { lastOf, peek, pop, push, type Crossed, type EntryInfo } from '../base'
import type { ConflictReason, HistoryConflict } from '../base'
import { sideOf, skipEntry, whatCounts } from './side'
import type { SharedEngine, SharedMoment, SharedOutcome, SharedPiece, SharedSide } from './types'
import type { TakenPiece } from './types'

export interface TakenEntry {
  /** The side without the entry. */
  readonly rest: SharedSide
  /** Empty when the entry had nothing left to take back. */
  readonly pieces: readonly TakenPiece[]
  readonly conflicts: readonly HistoryConflict[]
  /** The app's `repair` has ruled out the whole way back. */
  readonly isRefused?: boolean
}

/** An undo or redo. The other side gets the opposite of what it really did. */
export function crossShared(moment: SharedMoment, side: SharedSide, to: SharedSide): Crossed {
  const { history, value } = moment
  const { engine } = history
  const { rest, pieces, conflicts, isRefused } = takeBackEntry(side, value, engine, engine.endOf)
  const { info } = peek(side.entries) as SharedPiece
  const opposite = oppositeEntry(info, pieces, to, engine)
  const outcome: Omit<SharedOutcome, 'history'> = {
    value: pieces.length ? lastOf(pieces)?.after : value,
    entry: opposite?.info,
    skipped: opposite ? undefined : info,
    goesOn: !opposite && engine.onConflict !== 'stop',
    pieces,
    conflicts,
    isRefused,
  }
  return { from: rest, to: opposite ? sideOf(push(to.entries, opposite)) : to, outcome }
}

/** The entry that brings these pieces back, in the reverse order. Its last piece has the gap. */
function oppositeEntry(
  info: EntryInfo,
  pieces: readonly TakenPiece[],
  to: SharedSide,
  engine: SharedEngine,
): SharedPiece | undefined {
  let next: SharedPiece | undefined
  for (const taken of pieces) {
    const { applied, before, after } = taken
    const change = invert(applied, before, after)
    const gap: Change | undefined = next ? undefined : gapOf(before, to.drift, engine.mask)
    next = { info, change, gap, next, ...engine.dataOfOpposite(taken) }
  }
  return next
}

/** Takes back the nearest entry of a side that has one, and lets the app repair what a rebase gave. */
export function takeBackEntry(
  side: SharedSide,
  present: unknown,
  rules: RebaseRules,
  endOf: SharedEngine['endOf'] = ({ after }) => after,
): TakenEntry {
  const { mask, repair } = rules
  const taken = takeBackPieces(side, present, rules)
  const pieces = taken.pieces.slice()
  const last = pieces.pop()
  if (!last) return taken
  const end = endOf(last)
  if (!repair || !isRebased(side)) {
    return end === last.after ? taken : { ...taken, pieces: [...pieces, { ...last, after: end }] }
  }
  const repaired = repair(end)
  if (repaired) {
    const { value: after } = repaired
    const applied =
      after === end ? last.applied : whatCounts(diff(last.before, after, mask), last.piece)
    if (applied) pieces.push({ ...last, applied, after })
    if (pieces.length) {
      return { ...taken, pieces: pieces.map((each) => ({ ...each, isRepaired: true })) }
    }
  }
  const conflicts = conflictsOfRefusal(taken, present, end, mask, 'blocked')
  return { rest: skipEntry(side, present, mask), pieces: [], conflicts, isRefused: !repaired }
}

/** A way back that is refused whole conflicts wherever it would have made a difference. */
export function conflictsOfRefusal(
  { conflicts }: TakenEntry,
  present: unknown,
  end: unknown,
  mask: Mask,
  reason: ConflictReason,
): HistoryConflict[] {
  // These two tell of what the way back would have done.
  const isAverted = (each: HistoryConflict) => ['removed', 'reordered'].includes(each.reason)
  const met = conflicts.map((each) => (isAverted(each) ? { ...each, reason } : each))
  const named = new Map(met.map((each) => [each.path, each]))
  const isNew = ({ path, item }: HistoryConflict) =>
    !named.has(path) || named.get(path)?.item !== item
  return met.concat(conflictsBetween(present, end, mask, reason).filter(isNew))
}

/** As `takeBackEntry`, with no repair. */
export function takeBackPieces(side: SharedSide, present: unknown, rules: RebaseRules): TakenEntry {
  const pieces: TakenPiece[] = []
  const conflicts: HistoryConflict[] = []
  let { drift } = side
  let before = present
  let earlier: TakenBack['rebased']
  for (let piece = peek(side.entries); piece; piece = piece.next) {
    const rebased = takeBack(piece.change, before, drift, rules, earlier)
    const [applied, after] = [whatCounts(rebased.applied, piece), rebased.value]
    if (applied) {
      pieces.push({ piece, applied, before, after, drift, rebased, conflicts: rebased.conflicts })
      before = after
    }
    // Pieces with no edit of theirs between them are rebased as one, and the last has their conflicts.
    earlier = piece.next && !piece.gap ? rebased.rebased : undefined
    if (!earlier) for (const conflict of rebased.conflicts) conflicts.push(conflict)
    drift = recede(piece.gap, before, rebased.drift, rules.mask)
  }
  const mayCancelOut = pieces.length > 1 && !pieces.some(({ piece }) => piece.isExternal)
  const cancelsOut = mayCancelOut && !diff(present, before, rules.mask)
  return { rest: sideOf(pop(side.entries), drift), pieces: cancelsOut ? [] : pieces, conflicts }
}

/** Whether others have edited since the nearest entry, or between its pieces. */
function isRebased({ entries, drift }: SharedSide): boolean {
  for (let piece = peek(entries); piece?.next; piece = piece.next) if (piece.gap) return true
  return !!drift
}
