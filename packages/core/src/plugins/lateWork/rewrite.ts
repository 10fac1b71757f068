// Late work changes states that lie in the history. Only changes are stored, so each state is
// worked out in turn, rewritten, and compared with its rewritten neighbour.
import { apply, diff, NO_CHANGE, trailOf, type Change, type Mask } from '../../changes'
import { entriesOf, linkPieces, listPieces, peek, pop, push } from '../base'
import type { SharedPiece, SharedSide } from '../collaboration/types'

export interface Rewrite {
  readonly mask: Mask
  /** Is given each of `statesOf` in turn. Gives the same state back if it has nothing to change. */
  readonly ofState: (state: unknown, index: number) => unknown
  /** For what a piece holds besides its states. It lies between the state at `index` and the next. */
  readonly ofPiece?: (piece: SharedPiece, index: number) => object
  /** The id of the last entry that it reaches into. */
  readonly startsAt?: number
}

export interface Versions {
  readonly old: unknown
  readonly rewritten: unknown
}

/** The states that a side leads through, nearest first, up to the one that an entry left behind. */
export function* statesOf(side: SharedSide, present: unknown, until?: number): Generator<unknown> {
  let state = side.drift ? side.drift.base : present
  yield state
  for (const entry of entriesOf(side)) {
    if (entry.info.id === until) return
    for (const { change, gap } of listPieces(entry)) {
      yield (state = apply(change, state))
      if (gap) yield (state = apply(gap, state))
    }
  }
}

export function rewriteSide(side: SharedSide, present: unknown, rewrite: Rewrite): SharedSide {
  const { drift } = side
  const { mask, ofState, ofPiece, startsAt } = rewrite
  let index = 0
  const versionsOf = (old: unknown): Versions => ({ old, rewritten: ofState(old, index) })
  const base = versionsOf(drift ? drift.base : present)
  let near = base
  const cross = (change: Change): Change | undefined => {
    const from = near
    const old = apply(change, from.old)
    index++
    near = versionsOf(old)
    if (from.rewritten === from.old && near.rewritten === old) return change
    return diff(from.rewritten, near.rewritten, mask, trailOf(change, from.old, mask))
  }
  const rewritePiece = (piece: SharedPiece) => {
    const data = ofPiece?.(piece, index)
    const change = cross(piece.change) ?? NO_CHANGE
    return { ...piece, ...data, change, gap: piece.gap && cross(piece.gap) }
  }

  const passed: SharedPiece[] = []
  let rest = side.entries
  let isLast = false
  for (let entry = peek(rest); entry && !isLast; entry = peek(rest)) {
    isLast = entry.info.id === startsAt
    passed.push(linkPieces<SharedPiece>(listPieces(entry).map(rewritePiece), entry.info))
    rest = pop(rest)
  }
  const entries = passed.reduceRight(push, rest)
  return { entries, drift: drift && { base: base.rewritten, trail: drift.trail } }
}
