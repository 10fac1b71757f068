import { diff } from '../../changes'
import { merge } from '../../merge'
import { partsOf, type EntryInfo } from '../entries/entry'
import type { Amendment, Unlisted } from '../operation'
import { leaveUnrecorded } from '../record'
import { lostFrom, moveSaves } from '../saves'
import { entriesOf, findEntry } from '../entries/side'
import { peek } from '../entries/stack'
import type { Outcome, Timeline } from '../timeline'
import { routeTo } from '../tree'
import { rewriteSide } from './rewrite'

/** Makes no entry of an edit, and folds it into the entry that it amends, if that is applied. */
export function leaveUnlisted(timeline: Timeline, edit: Unlisted): Outcome {
  const { before, after, effect, amendment } = edit
  const calls = effect && [{ ...effect, before, after }]
  const amended = amendment && amend(timeline, before, amendment)
  if (!amended) return { timeline: leaveUnrecorded(timeline, edit), value: after, calls }
  const remainder = { before: amended.value, after, dirty: false }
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
  const { info, height, end } = found
  const states = { base: edit.before, target: edit.after, present: end }
  const target = merge(states, mask, { overwrite: true }).value
  if (!diff(end, target, mask)) return

  const ofState = (state: unknown) => merge({ base: end, target, present: state }, mask).value
  const forksSince = (id: number) => (routeTo(id, tree.branches)?.[0]?.fork ?? 0) >= height
  const branches = tree.branches.map((branch) =>
    forksSince(branch.id)
      ? { ...branch, future: rewriteSide(branch.future, present, { ofState }, mask) }
      : branch,
  )
  // Whatever was saved since the entry lacks the edit.
  const onBranch = saves.onBranch && forksSince(saves.onBranch.branch) ? undefined : saves.onBranch
  return {
    timeline: {
      ...timeline,
      past: rewriteSide(past, present, { ofState, startsAt: info.id }, mask),
      future: rewriteSide(future, present, { ofState }, mask),
      tree: branches.length ? { ...tree, branches } : tree,
      saves: { ...moveSaves(saves, lostFrom(height)), onBranch },
    },
    value: ofState(present),
    entry: info,
  }
}
