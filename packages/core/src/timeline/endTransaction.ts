import { adopt, apply, diff, merge, pick, putBack, type Mask } from '../changes'
import { adapt } from './adapt'
import { carryOut } from './carryOut'
import { flip, type Call, type EntryInfo } from './entry'
import { append, ownersOf } from './journal'
import type { Ending, Outcome, Recorded, Simple } from './operation'
import { EMPTY_STACK, slice } from './stack'
import type { Timeline } from './timeline'

export function endTransaction(timeline: Timeline, value: unknown, ending: Ending): Outcome {
  const { journal, mask } = timeline
  const id = ending.transaction
  if (!journal?.open.includes(id)) return { timeline, value }
  const all = slice(journal.operations)
  const own = all.filter((each): each is Recorded => ownersOf(each).includes(id))
  const others = all.filter((each) => !ownersOf(each).includes(id))
  const without = (ids: readonly number[]) => ids.filter((other) => other !== id)
  const open = without(journal.open)
  const close = (ended: Timeline, kept: Simple[]): Timeline => {
    const operations = kept
      .map((each) => ('owners' in each ? { ...each, owners: without(ownersOf(each)) } : each))
      .reduce(append, EMPTY_STACK)
    // Only a follow-up can still join its entry.
    const run = ended.run?.owner === id ? { id: ended.run.id } : ended.run
    return { ...ended, run, journal: open.length ? { ...journal, operations, open } : undefined }
  }

  if (ending.kind === 'commit') {
    // One that came to nothing gives the redo stack back.
    const heightOf = ({ past }: Timeline) => past.entries.height
    const cameToNothing =
      heightOf(timeline) === heightOf(journal.start.timeline) &&
      others.every(({ kind }) => kind === 'unrecorded')
    if (!cameToNothing) return { timeline: close(timeline, all), value }
  }
  const replayed = others.reduce(replay, journal.start)
  const outcome = {
    timeline: close(replayed.timeline, others),
    value: adopt(value, replayed.value, mask),
  }
  if (ending.kind === 'commit' || !own[0]) return outcome
  const restore = putBack(pick(own[0].before, mask), outcome.value, mask)
  return { ...outcome, value: apply(restore, outcome.value), ...unwind(own, value, mask) }
}

function replay(outcome: Outcome, original: Simple): Outcome {
  const operation = adapt(outcome, original)
  return operation ? carryOut(outcome.timeline, outcome.value, operation) : outcome
}

/** Takes back commands one by one, newest first, for their conflicts and the effects now due. */
function unwind(own: Recorded[], value: unknown, mask: Mask): Partial<Outcome> {
  const calls: Call[] = []
  let conflicts: string[] = []
  let entry: EntryInfo | undefined
  for (const { before, after, effect, run, label, time, commands } of own.reverse()) {
    const taken = merge(after, before, value, mask)
    if (effect && diff(value, taken.value, mask)) {
      calls.push({ ...flip(effect), before: value, after: taken.value, conflicts: taken.conflicts })
    }
    conflicts = conflicts.concat(taken.conflicts)
    entry = { id: run.id, label, time, commands }
    value = taken.value
  }
  return { calls, conflicts, entry }
}
