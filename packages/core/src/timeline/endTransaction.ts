import { adopt, diff, type Mask } from '../changes'
import { merge } from '../merge'
import { applyOperation } from './applyOperation'
import { createEntryInfo, reverseEffect, type EffectCall, type EntryInfo } from './entries/entry'
import { withRestored } from './entries/restore'
import { appendOperation } from './journal'
import { createRenamer } from './late/rename'
import { renameInEffect } from './late/replaceId'
import type { BasicOperation, Recorded, TransactionEnd } from './operation'
import { leaveUnrecorded } from './record'
import { startReplay } from './replay'
import { EMPTY_STACK, slice, type Stack } from './entries/stack'
import { pathsBetween } from './entries/takeBackEntry'
import type { Journal, Moment, Outcome, Timeline } from './timeline'

const EDITS: readonly BasicOperation['kind'][] = [
  'record',
  'unrecorded',
  'unlisted',
  'undo',
  'redo',
]

/** A commit keeps the timeline. A rollback makes it anew, without the transaction's commands. */
export function endTransaction(timeline: Timeline, value: unknown, end: TransactionEnd): Outcome {
  const { journal, rules } = timeline
  const id = end.transaction
  if (!journal?.open.includes(id)) return { timeline, value }
  const all = slice(journal.operations)
  const others = all.filter((each) => !isOwnedBy(each, id))
  const committed = () => ({ timeline: withoutTransaction(timeline, journal, all, id), value })

  // A commit that came to nothing goes the way of a rollback, which gives the redo stack back.
  if (end.kind === 'commit' && !cameToNothing(timeline, journal, others)) return committed()
  const replayed = replayWithout(id, all, journal.start)
  const rolledBack = {
    timeline: withoutTransaction(replayed.timeline, journal, others, id),
    value: adopt(value, replayed.value, rules.mask),
  }
  const own = ownCommands(all, id, rules.mask)
  const [first] = own
  if (end.kind === 'commit' || !first) return rolledBack

  const described = describeRollback(own, value, rules.mask)
  const othersEdited = others.some(({ kind }) => EDITS.includes(kind))
  const restored = { ...rolledBack, value: withRestored(first.before, rolledBack.value, rules) }
  const repaired = othersEdited ? repairMoment(restored) : restored
  if (repaired) return { ...repaired, ...described }
  // The app refuses the state without the transaction's commands, so they stay as an entry.
  const conflicts = pathsBetween(value, rolledBack.value, rules.mask)
  return { ...committed(), entry: described.entry, conflicts }
}

/** A rollback leaves no entry that could take a repair back, so that is an unrecorded edit. */
function repairMoment(moment: Moment): Moment | undefined {
  const { timeline, value: before } = moment
  if (!timeline.rules.repair) return moment
  const repaired = timeline.rules.repair(before)
  if (!repaired) return
  const after = repaired.value
  return { timeline: leaveUnrecorded(timeline, { before, after, dirty: false }), value: after }
}

function isOwnedBy(operation: BasicOperation, transaction: number): boolean {
  return operation.kind === 'record' && !!operation.owners?.includes(transaction)
}

/** A transaction's commands, with the ids that their items have by now. */
function ownCommands(all: readonly BasicOperation[], id: number, mask: Mask): Recorded[] {
  let own: Recorded[] = []
  for (const operation of all) {
    if (operation.kind === 'record' && isOwnedBy(operation, id)) own.push(operation)
    if (operation.kind !== 'replaceId') continue
    const renamer = createRenamer(operation, mask)
    own = own.map((command) => ({
      ...command,
      before: renamer.inState(command.before),
      after: renamer.inState(command.after),
      effect: command.effect && renameInEffect(command.effect, renamer),
    }))
  }
  return own
}

function cameToNothing({ past }: Timeline, { start }: Journal, others: BasicOperation[]): boolean {
  const madeNoEntry = past.entries.height === start.timeline.past.entries.height
  return madeNoEntry && others.every(({ kind }) => kind === 'unrecorded')
}

function replayWithout(transaction: number, all: readonly BasicOperation[], start: Moment): Moment {
  const { adapt, leaveOut } = startReplay()
  let moment = start
  for (const original of all) {
    const isOwn = isOwnedBy(original, transaction)
    if (isOwn) leaveOut(original)
    const operation = isOwn ? undefined : adapt(moment, original)
    if (operation) moment = applyOperation(moment.timeline, moment.value, operation)
  }
  return moment
}

/** Takes every mention of a transaction out. The journal stays while another is open. */
function withoutTransaction(
  timeline: Timeline,
  journal: Journal,
  kept: readonly BasicOperation[],
  id: number,
): Timeline {
  // Only a follow-up can still join its entry.
  const run = timeline.run?.owner === id ? { id: timeline.run.id } : timeline.run
  const isOther = (transaction: number) => transaction !== id
  const open = journal.open.filter(isOther)
  if (!open.length) return { ...timeline, run, journal: undefined }
  const operations = kept
    .map((each) =>
      each.kind === 'record' && each.owners
        ? { ...each, owners: each.owners.filter(isOther) }
        : each,
    )
    .reduce<Stack<BasicOperation>>(
      (all, each) => appendOperation(all, each, timeline.rules),
      EMPTY_STACK,
    )
  return { ...timeline, run, journal: { start: journal.start, operations, open } }
}

/** Takes back commands one by one, newest first, for their conflicts and the effects now due. */
function describeRollback(
  own: readonly Recorded[],
  present: unknown,
  mask: Mask,
): Omit<Outcome, keyof Moment> {
  const calls: EffectCall[] = []
  let conflicts: string[] = []
  let entry: EntryInfo | undefined
  let value = present
  let from: { base: unknown; present: unknown } | undefined
  for (const [index, command] of [...own.entries()].reverse()) {
    const { before, after, effect, run, label, time, commands, meta } = command
    // As in an undo, commands with no edit of theirs between them are merged as one.
    from ??= { base: after, present: value }
    const taken = merge({ ...from, target: before }, mask)
    if (effect && diff(value, taken.value, mask)) {
      const reversed = reverseEffect(effect)
      calls.push({ ...reversed, before: value, after: taken.value, conflicts: taken.conflicts })
    }
    const earlier = own[index - 1]
    if (!earlier || diff(earlier.after, before, mask)) {
      conflicts = conflicts.concat(taken.conflicts)
      from = undefined
    }
    entry = createEntryInfo({ id: run.id, label, time, commands }, meta)
    value = taken.value
  }
  return { calls, conflicts, entry }
}
