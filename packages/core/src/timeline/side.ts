import { diff, recede, takeBack, type Change, type Drift, type Mask } from '../changes'
import { listSteps, type Step } from './entry'
import { EMPTY_STACK, keepTop, peek, pop, slice, type Stack } from './stack'

/** The past or the future. Both are chains that lead away from the present, and work alike. */
export interface Side {
  readonly entries: Stack<Step>
  readonly drift: Drift | undefined
}

export const EMPTY_SIDE: Side = { entries: EMPTY_STACK, drift: undefined }

/** What taking back one step really did, which others' edits may have made less than its change. */
export interface StepTakenBack {
  readonly step: Step
  readonly applied: Change
  readonly before: unknown
  readonly after: unknown
  readonly conflicts: readonly string[]
}

export interface EntryTakenBack {
  /** The side without the entry. */
  readonly rest: Side
  /** Empty when the entry had nothing left to take back. */
  readonly steps: readonly StepTakenBack[]
  readonly conflicts: readonly string[]
}

/** With no entries there is no chain, and so no base to hold on to. */
export function sideOf(entries: Stack<Step>, drift?: Drift): Side {
  return { entries, drift: entries.size ? drift : undefined }
}

export function trimSide(side: Side, size: number): Side {
  return side.entries.size > size ? sideOf(keepTop(side.entries, size), side.drift) : side
}

/** Takes back the nearest entry of a side that has one. */
export function takeBackEntry(side: Side, present: unknown, mask: Mask): EntryTakenBack {
  const steps: StepTakenBack[] = []
  const conflicts: string[] = []
  let { drift } = side
  let value = present
  for (let step = peek(side.entries); step; step = step.next) {
    const taken = takeBack(step.change, value, drift, mask)
    const { applied, value: after } = taken
    if (applied && (!drift || diff(value, after, mask))) {
      steps.push({ step, applied, before: value, after, conflicts: taken.conflicts })
      value = after
    }
    for (const path of taken.conflicts) conflicts.push(path)
    drift = recede(step.gap, value, taken.drift, mask)
  }
  const cancelsOut = steps.length > 1 && !diff(present, value, mask)
  return { rest: sideOf(pop(side.entries), drift), steps: cancelsOut ? [] : steps, conflicts }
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
  let { entries, drift } = side
  for (const entry of nearestFirst.slice(0, index)) {
    for (const { change, gap } of listSteps(entry)) {
      drift = recede(gap, present, recede(change, present, drift, mask), mask)
    }
    entries = pop(entries)
  }
  return { entries, drift }
}
