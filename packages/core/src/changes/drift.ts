import { apply } from './apply'
import type { Change } from './change'
import { diff } from './diff'
import type { Mask } from './mask'
import { rebase } from './rebase'
import type { Site } from './site'
import { joinTrails, trailOf, type Trail } from './trail'

/** The value that a chain of changes starts from, once that is no longer the present. */
export interface Drift {
  readonly base: unknown
  readonly trail: Trail
}

export interface TakenBack {
  readonly value: unknown
  /** What was really applied to the present, if anything was left to apply. */
  readonly applied: Change | undefined
  readonly drift: Drift | undefined
  readonly conflicts: string[]
}

/** Applies the first change of a chain to the present, over all that others have done since. */
export function takeBack(
  change: Change | undefined,
  value: unknown,
  drift: Drift | undefined,
  mask: Mask,
): TakenBack {
  if (!drift && !mask.hides) {
    return { value: apply(change, value), applied: change, drift, conflicts: [] }
  }
  const departed = new Map()
  const pass = () => {
    const site: Site = { mask, path: '', conflicts: [], trail: [...(drift?.trail ?? [])], departed }
    return { site, applied: rebase(change, drift ? drift.base : value, value, site) }
  }
  // The first pass sees which items leave, and the second which of those arrive somewhere else.
  const first = pass()
  const { site, applied } = departed.size ? pass() && pass() : first
  return {
    value: apply(applied, value),
    applied,
    drift: drift && { base: apply(change, drift.base), trail: site.trail },
    conflicts: site.conflicts,
  }
}

/** Carries the way from `base` to `mine` over to `theirs`, who win where the two meet. */
export function merge(base: unknown, mine: unknown, theirs: unknown, mask: Mask): TakenBack {
  return takeBack(diff(base, mine, mask), theirs, { base, trail: [] }, mask)
}

/** Moves the base down the chain by one change, and leaves the present as it is. */
export function recede(
  change: Change | undefined,
  value: unknown,
  drift: Drift | undefined,
  mask: Mask,
): Drift | undefined {
  if (!change) return drift
  const { base, trail } = drift ?? { base: value, trail: [] }
  return {
    base: apply(change, base),
    trail: mask.holdsText ? joinTrails(trail, trailOf(change, base)) : trail,
  }
}

/** The drift after someone else's edit. Unless it has a trail to follow, it stays as it is. */
export function driftAfter(
  before: unknown,
  after: unknown,
  drift: Drift | undefined,
  mask: Mask,
): Drift | undefined {
  if (drift && !mask.holdsText) return drift
  const back = diff(after, before, mask)
  if (!back) return drift
  const trail = mask.holdsText ? joinTrails(trailOf(back, after), drift?.trail ?? []) : []
  return { base: drift ? drift.base : before, trail }
}

/** The way from the present to the base. */
export function gapOf(value: unknown, drift: Drift | undefined, mask: Mask): Change | undefined {
  return drift && diff(value, drift.base, mask, drift.trail)
}

/** One change for two: `first` leads from `start` to `middle`, and `second` was applied to that. */
export function combine(
  start: unknown,
  first: Change,
  middle: unknown,
  second: TakenBack,
  mask: Mask,
): Change | undefined {
  const trail = mask.holdsText
    ? joinTrails(trailOf(first, start), trailOf(second.applied, middle))
    : []
  return diff(start, second.value, mask, trail)
}
