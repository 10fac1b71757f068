import { diff, NO_CHANGE, NO_TRAIL, pick, type Mask } from '../changes'
import { driftAfter, gapOf, moveCarets, type MergeRules } from '../merge'
import { cursorsAfterCommand, cursorsAfterUnrecorded } from './cursors'
import {
  createEntryInfo,
  reverseEffect,
  type Effect,
  type EntryInfo,
  type Step,
} from './entries/entry'
import { catchUp, closeNewest, createOpenStep, extend, reopen } from './entries/openStep'
import { repairPicked } from './entries/restore'
import { joinCommands, type Recorded, type Run, type Unrecorded } from './operation'
import { forgetAllSaves, lostFrom, moveSaves } from './saves'
import { EMPTY_SIDE, sideOf, trimSide, type Side } from './entries/side'
import { peek, pop, push } from './entries/stack'
import { takeBackSteps } from './entries/takeBackEntry'
import type { Outcome, Timeline } from './timeline'
import { moveTree } from './tree'

interface PastAndRun {
  readonly past: Side
  readonly run: Run | undefined
}

/** Puts a command into the past, as a new entry or as part of the newest, and drops the future. */
export function record(timeline: Timeline, command: Recorded): Outcome {
  const { rules, limit, journal, past: old } = timeline
  const { before, after, trail, effect } = command
  const calls = effect && [{ ...effect, before, after }]
  const newest = peek(old.entries)
  const joined = newest?.info.id === command.run.id ? newest : undefined
  if (command.isFollowUp && !joined) {
    const unrecorded = leaveUnrecorded(timeline, { before, after, trail, dirty: false })
    return { timeline: unrecorded, value: after, calls }
  }

  const info = entryInfoAfter(command, joined?.info)
  const needsOwnStep = effect && !command.compress
  const { past, run } =
    (joined && !needsOwnStep && joinStep(old, joined, info, command, rules)) ||
    pushStep(old, info, command, rules)
  const lost = lostFrom(old.entries.height + (joined ? 0 : 1))
  const [saves, tree] = [moveSaves(timeline.saves, lost), moveTree(timeline.tree, lost)]
  return {
    timeline: {
      rules,
      limit,
      past: trimSide(past, limit),
      future: EMPTY_SIDE,
      saves,
      tree,
      run,
      journal,
      cursors: cursorsAfterCommand(timeline.cursors, command),
    },
    value: after,
    entry: info,
    calls,
  }
}

/** Makes no entry of an edit. Both sides only note that the present has drifted from them. */
export function leaveUnrecorded(timeline: Timeline, edit: Omit<Unrecorded, 'kind'>): Timeline {
  const past = driftedSide(timeline.past, edit, timeline.rules.mask)
  const future = driftedSide(timeline.future, edit, timeline.rules.mask)
  const cursors = cursorsAfterUnrecorded(timeline.cursors, edit.trail)
  const isSame = past === timeline.past && future === timeline.future
  if (isSame && cursors === timeline.cursors && !edit.dirty) return timeline
  const saves = edit.dirty ? forgetAllSaves(timeline.saves) : timeline.saves
  return { ...timeline, past, future, saves, cursors }
}

function driftedSide(side: Side, edit: Omit<Unrecorded, 'kind'>, mask: Mask): Side {
  if (!side.entries.size) return side
  // An open step is about to merge with the edit, and needs no comparison to tell it of that.
  const known = !side.drift && !mask.holdsText && peek(side.entries)?.open
  const drift = known
    ? { base: edit.before, trail: NO_TRAIL }
    : driftAfter(edit.before, edit.after, side.drift, mask, edit.trail)
  return drift === side.drift ? side : { entries: side.entries, drift }
}

function entryInfoAfter(command: Recorded, joined: EntryInfo | undefined): EntryInfo {
  const { run, label, time, commands, compress, meta } = command
  if (!joined) return createEntryInfo({ id: run.id, label, time, commands }, meta)
  // V8 is slow at spreading what came from a spread.
  return Object.assign({}, joined, {
    label: compress ? label : joined.label,
    commands: joinCommands(joined.commands, command),
  })
}

/** Adds a step of its own: as a new entry, or on top of the steps of the newest. */
function pushStep(old: Side, info: EntryInfo, command: Recorded, rules: MergeRules): PastAndRun {
  const { mask } = rules
  const { before, after, effect, run } = command
  const entries = closeNewest(old.entries)
  const newest = peek(entries)
  const next = newest?.info.id === info.id ? newest : undefined
  const step: Step = {
    info,
    change: command.change ?? diff(after, before, mask) ?? NO_CHANGE,
    gap: gapOf(before, old.drift, mask),
    effect: effect && reverseEffect(effect),
    restore: mask.holdsRestore ? { near: pick(after, mask), far: pick(before, mask) } : undefined,
    next,
  }
  const past = sideOf(push(next ? pop(entries) : entries, step))
  // A run that ends where it began leaves no entry. A transaction may be long, and is not checked.
  if (next && run.owner === undefined) {
    const { steps, rest } = takeBackSteps(past, after, rules)
    if (!steps.length) return { past: rest, run: undefined }
  }
  return { past, run }
}

/** Makes the command part of the `top` step. Gives nothing if the app's `repair` rules that out. */
function joinStep(
  { entries, drift }: Side,
  top: Step,
  info: EntryInfo,
  command: Recorded,
  rules: MergeRules,
): PastAndRun | undefined {
  const { mask } = rules
  const { before, after, run } = command
  const reopened = reopen(top, drift ? drift.base : before, mask)
  // An item that this command deletes must come back with the ignored values that it has now.
  const isBehind = drift || (mask.hides && top.open && command.change)
  const caughtUp = isBehind
    ? catchUp(reopened, before, drift, rules)
    : { open: reopened, moved: undefined }
  if (!caughtUp) return
  const open = extend(caughtUp.open, command, mask)
  const below = pop(entries)
  if (!open) {
    const driftBelow = caughtUp.open.drift
    if (!top.next) return { past: sideOf(below, driftBelow), run: undefined }
    // The step has come to nothing. The entry goes on, but there is no command left to compress into.
    const past = sideOf(push(below, { ...top.next, info }), driftBelow)
    return { past, run: { id: run.id, owner: run.owner } }
  }
  const far = () => {
    const picked = top.restore?.far ?? pick(before, mask)
    const moved = moveCarets(picked, open.start, caughtUp.moved, rules)
    return drift ? repairPicked(moved, open.start, rules) : moved
  }
  const restore = mask.holdsRestore ? { near: pick(after, mask), far: far() } : undefined
  const effect = combineEffects(
    top.effect,
    command.effect && reverseEffect(command.effect),
    command,
  )
  const step = createOpenStep({ info, effect, restore, next: top.next }, open, mask)
  return { past: sideOf(push(below, step)), run }
}

function combineEffects(
  earlier: Effect | undefined,
  later: Effect | undefined,
  { compress }: Recorded,
): Effect | undefined {
  if (!earlier || !later || !compress) return later ?? earlier
  return { ...later, action: compress(earlier.action as never, later.action as never) }
}
