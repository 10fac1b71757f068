import { diff, rowsOf, type Change, type Mask } from '../../changes'
import { moveCarets, recede, takeBack, type MergeRules, type TakenBack } from '../../merge'
import type { Step } from './entry'
import { repairPicked, withPicked } from './restore'
import { sideOf, skipEntry, type Side } from './side'
import { peek, pop } from './stack'

/** What taking back one step really did, which others' edits may have made less than its change. */
export interface StepTakenBack {
  readonly step: Step
  readonly applied: Change
  readonly before: unknown
  readonly after: unknown
  /** The step's own, with carets moved to the texts of `before` and `after`. */
  readonly restore: Step['restore']
  readonly conflicts: readonly string[]
}

export interface EntryTakenBack {
  /** The side without the entry. */
  readonly rest: Side
  /** Empty when the entry had nothing left to take back. */
  readonly steps: readonly StepTakenBack[]
  readonly conflicts: readonly string[]
}

/**
 * Takes back the nearest entry of a side that has one, and lets the app repair what a merge gave.
 * With `restores`, the last step also puts back the `restore` values, before the app looks.
 */
export function takeBackEntry(
  side: Side,
  present: unknown,
  rules: MergeRules,
  restores = false,
): EntryTakenBack {
  const { mask, repair } = rules
  const taken = takeBackSteps(side, present, rules)
  const steps = taken.steps.slice()
  let last = steps.pop()
  if (!last) return taken
  if (restores && last.restore) {
    last = { ...last, after: withPicked(last.restore.far, last.after, mask) }
  }
  if (!repair || !isMerged(side)) return { ...taken, steps: [...steps, last] }

  const repaired = repair(last.after)
  if (repaired) {
    const { value: after } = repaired
    const applied = after === last.after ? last.applied : diff(last.before, after, mask)
    if (applied) steps.push({ ...last, applied, after })
    if (steps.length) return { ...taken, steps: steps.map((step) => withRepaired(step, rules)) }
  }
  const conflicts = taken.conflicts.concat(pathsBetween(present, last.after, mask))
  return { rest: skipEntry(side, present, mask), steps: [], conflicts }
}

/** The way back will be no merge, and so must find its `restore` values repaired already. */
function withRepaired(step: StepTakenBack, rules: MergeRules): StepTakenBack {
  const { restore, before, after } = step
  if (!restore) return step
  const near = repairPicked(restore.near, before, rules)
  return { ...step, restore: { near, far: repairPicked(restore.far, after, rules) } }
}

/** As `takeBackEntry`, with no repair. */
export function takeBackSteps(side: Side, present: unknown, rules: MergeRules): EntryTakenBack {
  const steps: StepTakenBack[] = []
  const conflicts: string[] = []
  let { drift } = side
  let value = present
  let earlier: TakenBack['merged']
  for (let step = peek(side.entries); step; step = step.next) {
    const taken = takeBack(step.change, value, drift, rules, earlier)
    const { applied, value: after } = taken
    if (applied) {
      const restore = step.restore && {
        near: moveCarets(step.restore.near, value, drift, rules),
        far: moveCarets(step.restore.far, after, taken.drift, rules),
      }
      steps.push({ step, applied, before: value, after, restore, conflicts: taken.conflicts })
      value = after
    }
    // Steps with no edit of theirs between them are merged as one, and the last has their conflicts.
    earlier = step.next && !step.gap ? taken.merged : undefined
    if (!earlier) for (const path of taken.conflicts) conflicts.push(path)
    drift = recede(step.gap, value, taken.drift, rules.mask)
  }
  const cancelsOut = steps.length > 1 && !diff(present, value, rules.mask)
  return { rest: sideOf(pop(side.entries), drift), steps: cancelsOut ? [] : steps, conflicts }
}

/** Whether others have edited since the nearest entry, or between its steps. */
function isMerged({ entries, drift }: Side): boolean {
  for (let step = peek(entries); step?.next; step = step.next) if (step.gap) return true
  return !!drift
}

/** The conflicts of a way back that was refused whole. */
export function pathsBetween(from: unknown, to: unknown, mask: Mask): string[] {
  const change = diff(from, to, mask)
  return change ? rowsOf(change, from).map(({ path }) => path.join('.')) : []
}
