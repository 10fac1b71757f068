import { combine, driftAfter, gapOf, pick, recede, takeBack, type Mask } from '../changes'
import { flip, joinCommands, type EntryInfo, type Step } from './entry'
import type { Outcome, Recorded } from './operation'
import { EMPTY_SIDE, sideOf, takeEntry, type Side } from './side'
import { peek, pop, push } from './stack'
import { shiftMarks, trimSide, type Timeline } from './timeline'

export function record(timeline: Timeline, command: Recorded): Outcome {
  const { mask, limit, past, journal } = timeline
  const { before, after, effect, label, time, commands } = command
  const { id } = command.run
  const calls = effect && [{ ...effect, before, after }]
  const top = peek(past.entries)
  const joins = top?.info.id === id
  if (!joins && !commands) {
    return { timeline: passBy(timeline, before, after), value: after, calls }
  }
  const entry = joins ? joinInfo(top.info, command) : { id, label, time, commands: commands! }
  const next = joins
    ? join(past, top, entry, command, mask)
    : sideOf(push(past.entries, stepOf(command, entry, past, mask)), undefined)
  const { height } = past.entries
  const marks = shiftMarks(timeline.marks, joins ? height : height + 1, NaN)
  const run = next.entries.height < height ? undefined : command.run
  return {
    timeline: { mask, limit, past: trimSide(next, limit), future: EMPTY_SIDE, marks, run, journal },
    value: after,
    entry,
    calls,
  }
}

/** Lets an edit go by without recording it. */
export function passBy(timeline: Timeline, before: unknown, after: unknown): Timeline {
  const [past, future] = [timeline.past, timeline.future].map((side) => {
    const drift = side.entries.size
      ? driftAfter(before, after, side.drift, timeline.mask)
      : undefined
    return drift === side.drift ? side : sideOf(side.entries, drift)
  }) as [Side, Side]
  return past === timeline.past && future === timeline.future
    ? timeline
    : { ...timeline, past, future }
}

function stepOf(command: Recorded, info: EntryInfo, past: Side, mask: Mask, next?: Step): Step {
  const { before, after, change, effect } = command
  return {
    info,
    change,
    gap: gapOf(before, past.drift, mask),
    effect: effect && flip(effect),
    restore: mask.holdsRestore ? { near: pick(after, mask), far: pick(before, mask) } : undefined,
    next,
  }
}

function joinInfo(info: EntryInfo, command: Recorded): EntryInfo {
  const commands = joinCommands(info.commands, command.commands, !!command.compress)
  const label = command.compress ? command.label : info.label
  return commands === info.commands && label === info.label ? info : { ...info, label, commands }
}

/** A run that ends where it began leaves no entry. */
function join(past: Side, top: Step, info: EntryInfo, command: Recorded, mask: Mask): Side {
  const ownStep = command.effect && !(command.compress && top.effect)
  const joined = ownStep
    ? sideOf(push(pop(past.entries), stepOf(command, info, past, mask, top)), undefined)
    : fold(past, top, info, command, mask)
  if (!ownStep || command.owners.length) return joined
  const { rest, moves } = takeEntry(joined, command.after, mask)
  return moves.length ? joined : rest
}

/** Makes one step of the newest and a command, as if others' edits had come before both. */
function fold(past: Side, top: Step, info: EntryInfo, command: Recorded, mask: Mask): Side {
  const { before, after, compress, effect } = command
  const origin = takeBack(top.change, before, past.drift, mask)
  const change = combine(after, command.change, before, origin, mask)
  const driftBelow = () => recede(top.gap, origin.value, origin.drift, mask)
  const below = pop(past.entries)
  if (!change) return sideOf(top.next ? push(below, { ...top.next, info }) : below, driftBelow())
  const action = effect && compress?.(top.effect!.action as never, effect.action as never)
  const step: Step = {
    info,
    change,
    gap: past.drift ? gapOf(origin.value, driftBelow(), mask) : top.gap,
    effect: effect ? flip({ ...effect, action }) : top.effect,
    restore: top.restore && { near: pick(after, mask), far: top.restore.far },
    next: top.next,
  }
  return sideOf(push(below, step), undefined)
}
