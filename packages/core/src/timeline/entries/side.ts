import type { Mask } from '../../changes'
import { recede, type Drift } from '../../merge'
import type { Step } from './entry'
import { EMPTY_STACK, keepTop, peek, pop, slice, type Stack } from './stack'

/** The past or the future. Both are chains that lead away from the present, and work alike. */
export interface Side {
  readonly entries: Stack<Step>
  readonly drift: Drift | undefined
}

export const EMPTY_SIDE: Side = { entries: EMPTY_STACK, drift: undefined }

/** With no entries there is no chain, and so no base to hold on to. */
export function sideOf(entries: Stack<Step>, drift?: Drift): Side {
  return { entries, drift: entries.size ? drift : undefined }
}

export function trimSide(side: Side, size: number): Side {
  return side.entries.size > size ? sideOf(keepTop(side.entries, size), side.drift) : side
}

/** The entries of a side, nearest first. */
export function entriesOf(side: Side): Step[] {
  return slice(side.entries).reverse()
}

/** The side from the given entry on, with the entries before it counted as others' edits. */
export function findEntry(side: Side, id: number, present: unknown, mask: Mask): Side | undefined {
  const nearestFirst = entriesOf(side)
  const index = nearestFirst.findIndex(({ info }) => info.id === id)
  if (index < 0) return
  return nearestFirst.slice(0, index).reduce((rest) => skipEntry(rest, present, mask), side)
}

/** The side without its nearest entry, which stays in the present as if it were someone else's. */
export function skipEntry({ entries, drift }: Side, present: unknown, mask: Mask): Side {
  for (let step = peek(entries); step; step = step.next) {
    drift = recede(step.gap, present, recede(step.change, present, drift, mask), mask)
  }
  return sideOf(pop(entries), drift)
}
