import { combine, driftAfter, gapOf, pick, recede, takeBack, type Mask } from '../changes'
import { flip, joinCommands, type Step } from './entry'
import type { Outcome, Recorded } from './operation'
import { EMPTY_SIDE, sideOf, takeEntry, type Side } from './side'
import { peek, pop, push } from './stack'
import { shiftMarks, trimSide, type Timeline } from './timeline'

export function record(timeline: Timeline, command: Recorded): Outcome {
  const { mask, limit } = timeline
  const { before, after, change, effect, label, time, commands, compress, follows } = command
  let { run } = command
  let { past } = timeline
  const { height } = past.entries
  const calls = effect && [{ ...effect, before, after }]
  const newest = peek(past.entries)
  const top = newest?.info.id === run.id ? newest : undefined
  if (follows && !top) return { ...passBy(timeline, before, after, false), calls }

  const entry = top
    ? {
        ...top.info,
        label: compress ? label : top.info.label,
        commands: joinCommands(top.info.commands, command),
      }
    : { id: run.id, label, time, commands }
  const folds = top && (!effect || compress)
  const step: Step = {
    info: entry,
    change,
    gap: folds ? undefined : gapOf(before, past.drift, mask),
    effect: effect && flip(effect),
    restore: mask.holdsRestore ? { near: pick(after, mask), far: pick(before, mask) } : undefined,
    next: top,
  }
  if (folds) {
    past = fold(past, step, command, mask)
    // The command that was to be compressed further is gone.
    if (peek(past.entries)?.next !== top.next) run = { id: run.id, owner: run.owner }
  } else {
    past = sideOf(push(top ? pop(past.entries) : past.entries, step))
    const taken = top && !run.owner && takeEntry(past, after, mask)
    if (taken && !taken.moves.length) past = taken.rest
  }
  return {
    timeline: {
      ...timeline,
      past: trimSide(past, limit),
      future: EMPTY_SIDE,
      marks: shiftMarks(timeline.marks, top ? height : height + 1, NaN),
      // A run that ends where it began leaves no entry.
      run: past.entries.height < height ? undefined : run,
    },
    value: after,
    entry,
    calls,
  }
}

/** Makes one step of a new one and the one beneath, as if others' edits had come before both. */
function fold(past: Side, step: Step, { before, after, compress }: Recorded, mask: Mask): Side {
  const top = step.next!
  const { info, effect, restore } = step
  const origin = takeBack(top.change, before, past.drift, mask)
  const change = combine(after, step.change, before, origin, mask)
  const driftBelow = () => recede(top.gap, origin.value, origin.drift, mask)
  const below = pop(past.entries)
  if (!change) return sideOf(top.next ? push(below, { ...top.next, info }) : below, driftBelow())
  return sideOf(
    push(below, {
      ...top,
      info,
      change,
      gap: past.drift ? gapOf(origin.value, driftBelow(), mask) : top.gap,
      effect: effect
        ? { ...effect, action: compress!(top.effect!.action as never, effect.action as never) }
        : top.effect,
      restore: restore && { ...restore, far: top.restore!.far },
    }),
  )
}

/** Lets an edit go by without recording it. */
export function passBy(
  timeline: Timeline,
  before: unknown,
  after: unknown,
  dirty: boolean,
): Outcome {
  for (const name of ['past', 'future'] as const) {
    const { entries, drift: old } = timeline[name]
    const drift = entries.size ? driftAfter(before, after, old, timeline.mask) : old
    if (drift !== old) timeline = { ...timeline, [name]: { entries, drift } }
  }
  if (dirty) timeline = { ...timeline, marks: shiftMarks(timeline.marks, -Infinity, NaN) }
  return { timeline, value: after }
}
