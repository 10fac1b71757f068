import { diff, NO_CHANGE, type Mask } from '../../changes'
import { listSteps, partsOf, type EntryInfo } from '../entries/entry'
import type { Amendment, Unlisted } from '../operation'
import { leaveUnrecorded } from '../record'
import { lostFrom, moveSaves } from '../saves'
import { entriesOf, findEntry, type Side } from '../entries/side'
import { peek } from '../entries/stack'
import type { Outcome, Timeline } from '../timeline'
import { routeTo } from '../tree'
import { createCarrier } from './carry'
import { rewriteSide, statesOf } from './rewrite'

/** Makes no entry of an edit, and folds it into the entry that it amends, if that is applied. */
export function leaveUnlisted(timeline: Timeline, edit: Unlisted): Outcome {
  const { before, after, effect, amendment } = edit
  const calls = effect && [{ ...effect, before, after }]
  const amended = amendment && amend(timeline, before, amendment)
  if (!amended) return { timeline: leaveUnrecorded(timeline, edit), value: after, calls }
  const dirty = !!diff(amended.value, after, timeline.rules.mask)
  const remainder = { before: amended.value, after, dirty }
  return { ...amended, timeline: leaveUnrecorded(amended.timeline, remainder), value: after, calls }
}

/** The applied entry with this id, or the one that it was squashed into, and the state after it. */
export function findAmended(
  { past, rules }: Timeline,
  present: unknown,
  entryId: number,
): { info: EntryInfo; height: number; end: unknown } | undefined {
  const entry = entriesOf(past).find(({ info }) => partsOf(info).some(({ id }) => id === entryId))
  const side = entry && findEntry(past, entry.info.id, present, rules.mask)
  const info = side && peek(side.entries)?.info
  return info && { info, height: side.entries.height, end: side.drift ? side.drift.base : present }
}

/** Gives every state since the entry the edit, wherever nobody has changed the same thing since. */
function amend(timeline: Timeline, present: unknown, edit: Amendment): Outcome | undefined {
  const { past, future, tree, saves, rules } = timeline
  const { mask } = rules
  const found = findAmended(timeline, present, edit.entryId)
  if (!found) return
  const { info, height } = found
  const states = [...statesOf(past, present, info.id)]
  const end = states[states.length - 1]
  const target = amendedEnd(edit, states, mask)
  if (!diff(end, target, mask)) return

  const carrier = createCarrier({ old: end, rewritten: target }, mask)
  const amended = states
    .reverse()
    .map((state) => carrier.into(state))
    .reverse()
  const ofState = (_: unknown, index: number) => amended[index]
  const amendedPast = rewriteSide(past, present, { ofState, startsAt: info.id }, mask)
  if (countEmptySteps(amendedPast, info.id) > countEmptySteps(past, info.id)) return

  const value = past.drift ? carrier.into(present) : amended[0]
  const inFuture = (side: Side) => {
    const { into } = createCarrier(carrier.last(), mask)
    const ofState = (state: unknown) => (state === present ? value : into(state))
    return rewriteSide(side, present, { ofState }, mask)
  }
  const forksSince = (id: number) => (routeTo(id, tree.branches)?.[0]?.fork ?? 0) >= height
  const branches = tree.branches.map((branch) =>
    forksSince(branch.id) ? { ...branch, future: inFuture(branch.future) } : branch,
  )
  // Whatever was saved since the entry lacks the edit.
  const onBranch = saves.onBranch && forksSince(saves.onBranch.branch) ? undefined : saves.onBranch
  return {
    timeline: {
      ...timeline,
      past: amendedPast,
      future: inFuture(future),
      tree: branches.length ? { ...tree, branches } : tree,
      saves: { ...moveSaves(saves, lostFrom(height)), onBranch },
    },
    value,
    entry: info,
  }
}

/** Carries the edit back through the states, to the last: the one that its entry left behind. */
function amendedEnd({ before, after }: Amendment, states: readonly unknown[], mask: Mask): unknown {
  const end = states[states.length - 1]
  const { into } = createCarrier({ old: before, rewritten: after }, mask)
  if (diff(before, end, mask)) for (const state of states.slice(0, -1)) into(state)
  return into(end, true)
}

/** A later entry that did just what the amendment does would be left with nothing to undo. */
function countEmptySteps(past: Side, amendedEntry: number): number {
  const others = entriesOf(past).filter(({ info }) => info.id !== amendedEntry)
  return others.flatMap(listSteps).filter(({ change }) => change === NO_CHANGE).length
}
