import { pick, type Mask } from '../changes'
import { combine, driftAfter, gapOf, moveCarets, recede, takeBackRepaired } from '../merge'
import type { MergeRules } from '../merge'
import { reverseEffect, type Effect, type EntryInfo, type Step } from './entry'
import { joinCommands, type Recorded, type Run, type Unrecorded } from './operation'
import { forgetAllSaves, forgetSavesFrom } from './saves'
import { EMPTY_SIDE, sideOf, trimSide, type Side } from './side'
import { peek, pop, push } from './stack'
import { takeBackSteps } from './takeBackEntry'
import type { Outcome, Timeline } from './timeline'

interface PastAndRun {
  readonly past: Side
  readonly run: Run | undefined
}

/** Puts a command into the past, as a new entry or as part of the newest, and drops the future. */
export function record(timeline: Timeline, command: Recorded): Outcome {
  const { rules, limit, journal, past: old } = timeline
  const { before, after, effect } = command
  const calls = effect && [{ ...effect, before, after }]
  const newest = peek(old.entries)
  const joined = newest?.info.id === command.run.id ? newest : undefined
  if (command.isFollowUp && !joined) {
    const unrecorded = leaveUnrecorded(timeline, { before, after, dirty: false })
    return { timeline: unrecorded, value: after, calls }
  }

  const step = createStep(command, joined, rules.mask)
  const needsOwnStep = effect && !command.compress
  const { past, run } =
    joined && !needsOwnStep
      ? combineSteps(old, joined, step, command, rules)
      : pushStep(old, step, command, rules)
  const saves = forgetSavesFrom(timeline.saves, old.entries.height + (joined ? 0 : 1))
  return {
    timeline: {
      rules,
      limit,
      past: trimSide(past, limit),
      future: EMPTY_SIDE,
      saves,
      run,
      journal,
    },
    value: after,
    entry: step.info,
    calls,
  }
}

/** Makes no entry of an edit. Both sides only note that the present has drifted from them. */
export function leaveUnrecorded(timeline: Timeline, edit: Omit<Unrecorded, 'kind'>): Timeline {
  const past = driftedSide(timeline.past, edit, timeline.rules.mask)
  const future = driftedSide(timeline.future, edit, timeline.rules.mask)
  if (past === timeline.past && future === timeline.future && !edit.dirty) return timeline
  const saves = edit.dirty ? forgetAllSaves(timeline.saves) : timeline.saves
  return { ...timeline, past, future, saves }
}

function driftedSide(side: Side, edit: Pick<Unrecorded, 'before' | 'after'>, mask: Mask): Side {
  if (!side.entries.size) return side
  const drift = driftAfter(edit.before, edit.after, side.drift, mask)
  return drift === side.drift ? side : { entries: side.entries, drift }
}

function createStep(command: Recorded, joined: Step | undefined, mask: Mask): Step {
  const { before, after, change, effect } = command
  return {
    info: entryInfoAfter(command, joined?.info),
    change,
    gap: undefined,
    effect: effect && reverseEffect(effect),
    restore: mask.holdsRestore ? { near: pick(after, mask), far: pick(before, mask) } : undefined,
    next: joined,
  }
}

function entryInfoAfter(command: Recorded, joined: EntryInfo | undefined): EntryInfo {
  const { run, label, time, commands, compress } = command
  if (!joined) return { id: run.id, label, time, commands }
  return {
    ...joined,
    label: compress ? label : joined.label,
    commands: joinCommands(joined.commands, command),
  }
}

/** Adds a step of its own: as a new entry, or on top of the steps of the newest. */
function pushStep(
  old: Side,
  step: Step,
  { before, after, run }: Recorded,
  rules: MergeRules,
): PastAndRun {
  const gap = gapOf(before, old.drift, rules.mask)
  const below = step.next ? pop(old.entries) : old.entries
  const past = sideOf(push(below, gap ? { ...step, gap } : step))
  // A run that ends where it began leaves no entry. A transaction may be long, and is not checked.
  if (step.next && run.owner === undefined) {
    const { steps, rest } = takeBackSteps(past, after, rules)
    if (!steps.length) return { past: rest, run: undefined }
  }
  return { past, run }
}

/** Makes one step of the `top` one and a new one, as if others' edits had come before both. */
function combineSteps(
  old: Side,
  top: Step,
  step: Step,
  command: Recorded,
  rules: MergeRules,
): PastAndRun {
  const { mask } = rules
  const { before, after, run } = command
  const { info, restore } = step
  const origin = takeBackRepaired(top.change, before, old.drift, rules)
  if (!origin) return pushStep(old, step, command, rules)
  const change = combine(after, step.change, before, origin, mask)
  const driftBelow = () => recede(top.gap, origin.value, origin.drift, mask)
  const below = pop(old.entries)
  if (!change) {
    if (!top.next) return { past: sideOf(below, driftBelow()), run: undefined }
    // The two cancel out. The entry goes on, but there is no command left to compress into.
    const past = sideOf(push(below, { ...top.next, info }), driftBelow())
    return { past, run: { id: run.id, owner: run.owner } }
  }
  const combined: Step = {
    info,
    change,
    gap: old.drift ? gapOf(origin.value, driftBelow(), mask) : top.gap,
    effect: combineEffects(top.effect, step.effect, command),
    restore: restore && {
      near: restore.near,
      far: moveCarets((top.restore ?? restore).far, origin.value, origin.drift, rules),
    },
    next: top.next,
  }
  return { past: sideOf(push(below, combined)), run }
}

function combineEffects(
  earlier: Effect | undefined,
  later: Effect | undefined,
  { compress }: Recorded,
): Effect | undefined {
  if (!earlier || !later || !compress) return later ?? earlier
  return { ...later, action: compress(earlier.action as never, later.action as never) }
}
