// A drag adds sixty commands a second to one step. Rather than work out its change each time, the
// step stays *open*: it holds its start and its end, and compares them once, when that is needed.
import { apply, diff, joinTrails, NO_TRAIL, surelyDiffer, trailOf, witnessOf } from '../../changes'
import { NO_CHANGE, type Change, type Mask, type Witness } from '../../changes'
import { gapOf, merge, recede, type Drift, type MergeRules } from '../../merge'
import type { OpenStep, Step } from './entry'
import type { Recorded } from '../operation'
import { peek, pop, push, type Stack } from './stack'

/** A pointer moves now along one axis and now along the other, so a few are kept. */
const MOST_WITNESSES = 4

/** Whether an edit is known, without comparing the states, to change what is tracked. */
export function isWitnessed(
  entries: Stack<Step>,
  before: unknown,
  after: unknown,
  mask: Mask,
): boolean {
  const open = peek(entries)?.open
  // Who typed which letter can only be told from each edit by itself.
  return !!open && !mask.holdsText && surelyDiffer(before, after, open.witnesses)
}

/** The states around a step that ends at `end`. */
export function reopen(step: Step, end: unknown, mask: Mask): OpenStep {
  if (step.open) return step.open
  const { change, gap } = step
  const start = apply(change, end)
  const drift = recede(gap, start, undefined, mask)
  return { start, end, trail: trailOf(change, end, mask), drift, witnesses: [] }
}

/**
 * Moves others' edits since the step's end to before its start. Also gives the way from the new
 * start to the old, and gives nothing if the app refuses the new one.
 */
export function catchUp(
  open: OpenStep,
  present: unknown,
  drift: Drift | undefined,
  { mask, onConflict, repair }: MergeRules,
): { open: OpenStep; moved: Drift | undefined } | undefined {
  const merged = merge({ base: open.end, target: open.start, present }, mask, {
    overwrite: onConflict === 'overwrite',
    mine: open.trail,
    theirs: drift?.trail,
  })
  const start = drift && repair ? repair(merged.value) : merged
  if (!start) return
  const moved = drift && { base: open.start, trail: merged.trail }
  const below = open.drift && {
    base: open.drift.base,
    trail: joinTrails(merged.trail, open.drift.trail),
  }
  const caughtUp = {
    ...open,
    start: start.value,
    end: present,
    trail: merged.applied,
    drift: below ?? moved,
  }
  return { open: caughtUp, moved }
}

/** The step with one more command. Gives nothing if that has brought it back to its start. */
export function extend(
  open: OpenStep,
  { after, change }: Recorded,
  mask: Mask,
): OpenStep | undefined {
  const trail = mask.holdsText ? joinTrails(trailOf(change, after, mask), open.trail) : NO_TRAIL
  let witnesses = change ? withWitnessOf(change, open.witnesses) : open.witnesses
  if (!surelyDiffer(open.start, after, witnesses)) {
    const whole = diff(after, open.start, mask, trail)
    if (!whole) return
    witnesses = withWitnessOf(whole, witnesses)
  }
  return { start: open.start, end: after, trail, drift: open.drift, witnesses }
}

function withWitnessOf(change: Change, witnesses: readonly Witness[]): Witness[] {
  return [witnessOf(change), ...witnesses.slice(0, MOST_WITNESSES - 1)]
}

type Compared = Pick<Step, 'change' | 'gap'>

/**
 * All open steps share these getters. Those of an object literal would be made anew each time, in
 * V8's old generation, from where they keep every state of a drag alive until a full collection.
 */
const WORKED_OUT_WHEN_READ = { change: getterOf('change'), gap: getterOf('gap') }

function getterOf(key: keyof Compared): PropertyDescriptor {
  return {
    enumerable: true,
    get(this: { compare(): Compared }) {
      return this.compare()[key]
    },
  }
}

export function createOpenStep(
  { info, effect, restore, next }: Omit<Step, keyof Compared>,
  open: OpenStep,
  mask: Mask,
): Step {
  let known: Compared | undefined
  const compare = () =>
    (known ??= {
      change: diff(open.end, open.start, mask, open.trail) ?? NO_CHANGE,
      gap: gapOf(open.start, open.drift, mask),
    })
  const step = { info, effect, restore, next, open, compare }
  return Object.defineProperties(step, WORKED_OUT_WHEN_READ) as typeof step & Compared
}

/** Lets go of the states that the newest step holds. Whatever puts a step on top of it does this. */
export function closeNewest(entries: Stack<Step>): Stack<Step> {
  const newest = peek(entries)
  if (!newest?.open) return entries
  const { info, change, gap, effect, restore, next } = newest
  return push(pop(entries), { info, change, gap, effect, restore, next })
}
