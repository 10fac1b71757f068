import { diff, recede, takeBack, type Change, type Drift, type Mask } from '../changes'
import type { Step } from './entry'
import { EMPTY_STACK, peek, pop, slice, type Stack } from './stack'

/** The past or the future. Both are chains that lead away from the present, and work alike. */
export interface Side {
  readonly entries: Stack<Step>
  readonly drift: Drift | undefined
}

export const EMPTY_SIDE: Side = { entries: EMPTY_STACK, drift: undefined }

/** What taking back one step really did. */
export interface Move {
  readonly step: Step
  readonly applied: Change
  readonly before: unknown
  readonly after: unknown
  readonly conflicts: readonly string[]
}

export interface TakenEntry {
  readonly rest: Side
  /** Empty when the entry had nothing left to take back. */
  readonly moves: readonly Move[]
  readonly conflicts: readonly string[]
}

/** With no entries there is no chain, and so no base to hold on to. */
export function sideOf(entries: Stack<Step>, drift?: Drift): Side {
  return { entries, drift: entries.size ? drift : undefined }
}

/** Takes back the nearest entry of a side that has one. */
export function takeEntry(side: Side, present: unknown, mask: Mask): TakenEntry {
  const moves: Move[] = []
  const conflicts: string[] = []
  let { drift } = side
  let value = present
  for (let step = peek(side.entries); step; step = step.next) {
    const taken = takeBack(step.change, value, drift, mask)
    const { applied, value: after } = taken
    if (applied && (!drift || diff(value, after, mask))) {
      moves.push({ step, applied, before: value, after, conflicts: taken.conflicts })
      value = after
    }
    for (const path of taken.conflicts) conflicts.push(path)
    drift = recede(step.gap, value, taken.drift, mask)
  }
  const cancelsOut = moves.length > 1 && !diff(present, value, mask)
  return { rest: sideOf(pop(side.entries), drift), moves: cancelsOut ? [] : moves, conflicts }
}

/** The entries of a side, nearest first. */
export function entriesOf(side: Side): Step[] {
  return slice(side.entries).reverse()
}

/** The side from the given entry on, with the entries before it counted as others' edits. */
export function findEntry(side: Side, id: number, present: unknown, mask: Mask): Side | undefined {
  if (!entriesOf(side).some(({ info }) => info.id === id)) return
  let { entries, drift } = side
  for (; peek(entries)!.info.id !== id; entries = pop(entries)) {
    for (let step = peek(entries); step; step = step.next) {
      drift = recede(step.gap, present, recede(step.change, present, drift, mask), mask)
    }
  }
  return { entries, drift }
}
