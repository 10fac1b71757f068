// History is a chain of changes that leads from the present back through the states that really
// were. While nobody else edits, an undo applies the first change of that chain and is done.
//
// The first edit by someone else leaves a *drift* behind: the value that the chain starts from.
// Later ones need not be kept, since that base against the present gives their net effect. A new
// edit of your own ends the drift: the way from the present to the base is stored in the chain as a
// *gap*, which later moves the base but is never applied to the present.
import { adopt, apply, diff, joinTrails, NO_TRAIL, trailFrom, trailOf } from '../changes'
import type { Change, Mask, Trail } from '../changes'
import type { HistoryConflict } from '../support/conflict'
import { rebase } from './rebase'
import type { Rebased } from './rebuild/context'

/** The value that a chain of changes starts from, once that is no longer the present. */
export interface Drift {
  readonly base: unknown
  /** Leads from the present's texts to the base's. */
  readonly trail: Trail
  /** Whether the base is known to share with the present all that is equal in the two. */
  readonly isShared?: boolean
}

/** All that a scope's options say about rebasing. */
export interface RebaseRules {
  readonly mask: Mask
  readonly onConflict: 'skip' | 'stop' | 'overwrite'
  /** Gives the mended state, or nothing to refuse it. */
  readonly repair: ((value: unknown) => { value: unknown } | undefined) | undefined
}

export interface TakenBack {
  readonly value: unknown
  /** What was really applied to the present, if anything was left to apply. */
  readonly applied: Change | undefined
  readonly drift: Drift | undefined
  readonly conflicts: readonly HistoryConflict[]
  /** What was rebased, if others had edited. */
  readonly rebased?: Rebasing | undefined
}

/** All that a rebase is given, but for its target. */
interface Rebasing {
  readonly base: unknown
  readonly present: unknown
  readonly mine: Trail
  readonly theirs: Trail
}

/**
 * Applies the first change of a chain to the present, over all that others have done since.
 *
 * If it goes on from an `earlier` change of the same entry, the two are rebased as one. A state on
 * the way must decide nothing: they may have moved a card to a column that it was dragged through.
 */
export function takeBack(
  change: Change,
  present: unknown,
  drift: Drift | undefined,
  rules: RebaseRules,
  earlier?: Rebasing,
): TakenBack {
  const { mask } = rules
  const base = drift ? sharedBase(drift, present, mask) : present
  const target = apply(change, base)
  // Ignored values drift too, unseen: an item that moves back must take today's along.
  if (!drift && !mask.hides) return { value: target, applied: change, drift, conflicts: [] }
  const own = { base, present, mine: trailOf(change, base, mask), theirs: drift?.trail ?? NO_TRAIL }
  const whole = earlier ? { ...earlier, mine: joinTrails(earlier.mine, own.mine) } : own
  const { value, applied, trail, conflicts } = rebaseTo(target, whole, rules)
  // Only the rebase of this change by itself knows which letters of the present it touches.
  const touched = earlier && mask.holdsText ? rebaseTo(target, own, rules).applied : applied
  return {
    value,
    applied: diff(present, value, mask, touched),
    drift: drift && { base: target, trail, isShared: true },
    conflicts,
    rebased: drift && whole,
  }
}

function rebaseTo(target: unknown, rebasing: Rebasing, { mask, onConflict }: RebaseRules): Rebased {
  const { base, present, mine, theirs } = rebasing
  const overwrite = onConflict === 'overwrite'
  return rebase({ base, target, present }, mask, { overwrite, mine, theirs })
}

/** A document that came from a server shares nothing with the base, and each rebase would walk it all. */
function sharedBase({ base, isShared }: Drift, present: unknown, mask: Mask): unknown {
  return isShared ? base : adopt(present, base, mask)
}

/** Moves the base down the chain by one change, and leaves the present as it is. */
export function recede(
  change: Change | undefined,
  present: unknown,
  drift: Drift | undefined,
  mask: Mask,
): Drift | undefined {
  if (!change) return drift
  const { base, trail, isShared } = drift ?? { base: present, trail: NO_TRAIL, isShared: true }
  return {
    isShared,
    base: apply(change, base),
    trail: mask.holdsText ? joinTrails(trail, trailOf(change, base, mask)) : trail,
  }
}

/** The drift after someone else's edit. Unless it has a trail to follow, it compares nothing. */
export function driftAfter(
  before: unknown,
  after: unknown,
  drift: Drift | undefined,
  mask: Mask,
  edit?: Trail,
): Drift | undefined {
  if (drift && !mask.holdsText) return drift.isShared ? { ...drift, isShared: false } : drift
  const back = diff(after, before, mask, edit)
  if (!back) return drift
  const { base, trail } = drift ?? { base: before, trail: NO_TRAIL }
  return { base, trail: mask.holdsText ? trailFrom(after, back, trail, mask) : trail }
}

/** The way from the present to the base. */
export function gapOf(present: unknown, drift: Drift | undefined, mask: Mask): Change | undefined {
  return drift && diff(present, drift.base, mask, drift.trail)
}
