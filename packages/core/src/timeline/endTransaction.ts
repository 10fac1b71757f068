import { adopt, apply, diff, merge, pick, putBack, type Mask } from '../changes'
import { applyOperation } from './applyOperation'
import { reverseEffect, type EffectCall, type EntryInfo } from './entry'
import { adapt, appendOperation } from './journal'
import type { BasicOperation, Recorded, TransactionEnd } from './operation'
import { EMPTY_STACK, slice } from './stack'
import type { Journal, Moment, Outcome, Timeline } from './timeline'

/** A commit keeps the timeline. A rollback makes it anew, without the transaction's commands. */
export function endTransaction(timeline: Timeline, value: unknown, end: TransactionEnd): Outcome {
  const { journal, mask } = timeline
  const id = end.transaction
  if (!journal?.open.includes(id)) return { timeline, value }
  const all = slice(journal.operations)
  const own = all.filter((each): each is Recorded => isOwnedBy(each, id))
  const others = all.filter((each) => !isOwnedBy(each, id))

  // A commit that came to nothing goes the way of a rollback, which gives the redo stack back.
  if (end.kind === 'commit' && !cameToNothing(timeline, journal, others)) {
    return { timeline: withoutTransaction(timeline, journal, all, id), value }
  }
  const replayed = others.reduce(applyAgain, journal.start)
  const outcome = {
    timeline: withoutTransaction(replayed.timeline, journal, others, id),
    value: adopt(value, replayed.value, mask),
  }
  const [first] = own
  if (end.kind === 'commit' || !first) return outcome
  const restore = putBack(pick(first.before, mask), outcome.value, mask)
  return { ...outcome, value: apply(restore, outcome.value), ...describeRollback(own, value, mask) }
}

function isOwnedBy(operation: BasicOperation, transaction: number): boolean {
  return operation.kind === 'record' && !!operation.owners?.includes(transaction)
}

function cameToNothing({ past }: Timeline, { start }: Journal, others: BasicOperation[]): boolean {
  const madeNoEntry = past.entries.height === start.timeline.past.entries.height
  return madeNoEntry && others.every(({ kind }) => kind === 'unrecorded')
}

function applyAgain(moment: Moment, original: BasicOperation): Moment {
  const operation = adapt(moment, original)
  return operation ? applyOperation(moment.timeline, moment.value, operation) : moment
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
    .reduce(appendOperation, EMPTY_STACK)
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
  for (const { before, after, effect, run, label, time, commands } of [...own].reverse()) {
    const taken = merge(after, before, value, mask)
    if (effect && diff(value, taken.value, mask)) {
      const reversed = reverseEffect(effect)
      calls.push({ ...reversed, before: value, after: taken.value, conflicts: taken.conflicts })
    }
    conflicts = conflicts.concat(taken.conflicts)
    entry = { id: run.id, label, time, commands }
    value = taken.value
  }
  return { calls, conflicts, entry }
}
