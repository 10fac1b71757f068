import { combine, gapOf, pick, recede, takeBack, type Mask } from '../changes'
import { flip, joinCommands, type EntryInfo, type Step } from './entry'
import type { Outcome, Recorded, Run } from './operation'
import { passBy } from './passBy'
import { EMPTY_SIDE, sideOf, takeEntry, type Side } from './side'
import { peek, pop, push } from './stack'
import { shiftMarks, trimSide, type Timeline } from './timeline'

interface Grown {
  readonly past: Side
  readonly run: Run | undefined
}

export function record(timeline: Timeline, command: Recorded): Outcome {
  const { mask, limit, journal, past: old } = timeline
  const { before, after, effect } = command
  const calls = effect && [{ ...effect, before, after }]
  const newest = peek(old.entries)
  const joined = newest?.info.id === command.run.id ? newest : undefined
  if (command.follows && !joined) return { ...passBy(timeline, before, after, false), calls }

  const step = stepOf(command, joined, mask)
  const folds = joined && (!effect || command.compress)
  const { past, run } = (folds ? fold : pile)(old, step, command, mask)
  const marks = shiftMarks(timeline.marks, old.entries.height + (joined ? 0 : 1), NaN)
  return {
    timeline: { mask, limit, past: trimSide(past, limit), future: EMPTY_SIDE, marks, run, journal },
    value: after,
    entry: step.info,
    calls,
  }
}

function stepOf(command: Recorded, joined: Step | undefined, mask: Mask): Step {
  const { before, after, change, effect } = command
  return {
    info: infoOf(command, joined?.info),
    change,
    gap: undefined,
    effect: effect && flip(effect),
    restore: mask.holdsRestore ? { near: pick(after, mask), far: pick(before, mask) } : undefined,
    next: joined,
  }
}

function infoOf(command: Recorded, joined: EntryInfo | undefined): EntryInfo {
  const { run, label, time, commands, compress } = command
  if (!joined) return { id: run.id, label, time, commands }
  return {
    ...joined,
    label: compress ? label : joined.label,
    commands: joinCommands(joined.commands, command),
  }
}

/** Adds a step of its own: as a new entry, or on top of the steps of the newest. */
function pile(old: Side, step: Step, { before, after, run }: Recorded, mask: Mask): Grown {
  const gap = gapOf(before, old.drift, mask)
  const past = sideOf(
    push(step.next ? pop(old.entries) : old.entries, gap ? { ...step, gap } : step),
  )
  // A run that ends where it began leaves no entry. A transaction may be long, and is not checked.
  const taken = step.next && !run.owner && takeEntry(past, after, mask)
  return taken && !taken.moves.length ? { past: taken.rest, run: undefined } : { past, run }
}

/** Makes one step of the new one and the one beneath, as if others' edits had come before both. */
function fold(old: Side, step: Step, command: Recorded, mask: Mask): Grown {
  const { before, after, compress, run } = command
  const { info, effect, restore } = step
  const top = step.next!
  const origin = takeBack(top.change, before, old.drift, mask)
  const change = combine(after, step.change, before, origin, mask)
  const driftBelow = () => recede(top.gap, origin.value, origin.drift, mask)
  const below = pop(old.entries)
  if (!change && !top.next) return { past: sideOf(below, driftBelow()), run: undefined }
  if (!change) {
    // The entry goes on, but there is no command left to compress into.
    const past = sideOf(push(below, { ...top.next!, info }), driftBelow())
    return { past, run: { id: run.id, owner: run.owner } }
  }
  const action = effect && compress!(top.effect!.action as never, effect.action as never)
  const folded: Step = {
    info,
    change,
    gap: old.drift ? gapOf(origin.value, driftBelow(), mask) : top.gap,
    effect: effect ? { ...effect, action } : top.effect,
    restore: restore && { near: restore.near, far: top.restore!.far },
    next: top.next,
  }
  return { past: sideOf(push(below, folded)), run }
}
