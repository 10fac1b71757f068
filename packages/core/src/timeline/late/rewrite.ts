// Late work changes states that lie in the history. Only changes are stored, so each state is
// worked out in turn, rewritten, and compared with its rewritten neighbour.
import { apply, diff, NO_CHANGE, trailOf, type Change, type Mask } from '../../changes'
import { linkSteps, listSteps, type Step } from '../entries/entry'
import type { Side } from '../entries/side'
import { peek, pop, push } from '../entries/stack'

export interface Rewrite {
  /** Gives the same state back if it has nothing to change. */
  readonly ofState: (state: unknown) => unknown
  /** For what a step holds besides its states. */
  readonly ofStep?: (step: Step) => Pick<Step, 'effect' | 'restore'>
  /** The id of the entry where it starts: only the state that this left behind is rewritten. */
  readonly startsAt?: number
}

interface Versions {
  readonly old: unknown
  readonly rewritten: unknown
}

export function rewriteSide(side: Side, present: unknown, rewrite: Rewrite, mask: Mask): Side {
  const { drift } = side
  const old = drift ? drift.base : present
  const base = { old, rewritten: rewrite.ofState(old) }
  const passed: Step[] = []
  let near: Versions = base
  let rest = side.entries
  for (let entry = peek(rest); entry; entry = peek(rest)) {
    const isLast = entry.info.id === rewrite.startsAt
    const done = rewriteEntry(entry, near, isLast ? { ofState: (state) => state } : rewrite, mask)
    passed.push(done.entry)
    near = done.far
    rest = pop(rest)
    if (isLast) break
  }
  return {
    entries: passed.reduceRight(push, rest),
    drift: drift && { base: base.rewritten, trail: drift.trail },
  }
}

function rewriteEntry(
  entry: Step,
  start: Versions,
  { ofState, ofStep }: Rewrite,
  mask: Mask,
): { entry: Step; far: Versions } {
  let near = start
  const cross = (change: Change): Change | undefined => {
    const from = near
    const old = apply(change, from.old)
    near = { old, rewritten: ofState(old) }
    if (from.rewritten === from.old && near.rewritten === old) return change
    return diff(from.rewritten, near.rewritten, mask, trailOf(change, from.old, mask))
  }
  const steps = listSteps(entry).map((step) => {
    const { effect, restore } = ofStep?.(step) ?? step
    const change = cross(step.change) ?? NO_CHANGE
    return { change, gap: step.gap && cross(step.gap), effect, restore }
  })
  return { entry: linkSteps(steps, entry.info), far: near }
}
