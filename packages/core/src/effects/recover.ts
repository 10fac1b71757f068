import { diff } from '../changes'
import { adapt, flip, perform, performAgain, splitEntry, trim } from '../timeline'
import type { Operation, Outcome, Timeline } from '../timeline'
import { callsOf, follows, type Due, type Line, type Queue } from './queue'

/** A scope as it stands once a failure is taken into account, and the effects that are now due. */
export interface Recovery {
  readonly end: Outcome
  readonly lines: Line[]
  readonly refused: readonly Operation[]
  /** The timeline that `end` takes the place of. */
  readonly replaces: Timeline
}

/**
 * Plays the queue again as if what failed had never been asked for. The server has seen none of the
 * later operations, so their effects are worked out afresh, and one that no longer changes
 * anything, such as the undo of the failed command, has none.
 */
export function recover({ lines, done }: Queue, failed: Due, spareId: number): Recovery {
  const broken = lines.findIndex((line, i) => i > 0 && !follows(line, lines[i - 1]!))
  const unbroken = broken < 0 ? lines : lines.slice(0, broken)
  const refused = unbroken
    .slice(0, failed.lines)
    .map(({ operation }) => operation)
    .filter(({ kind }) => kind !== 'unrecorded')
  const replayed: Line[] = []
  let end = whereServerIs(lines[0]!, done, spareId)
  for (const line of unbroken) {
    const operation = !refused.includes(line.operation) && adapt(end, line.operation)
    if (!operation) continue
    const outcome = perform(end.timeline, end.value, operation)
    replayed.push({ ...line, operation, start: end, outcome })
    end = outcome
  }
  const replaces = unbroken.at(-1)!.outcome.timeline
  return { end, lines: replayed.concat(lines.slice(unbroken.length)), refused, replaces }
}

/** The scope after just that part of an operation whose first `done` calls succeeded. */
function whereServerIs(line: Line, done: number, spareId: number): Outcome {
  const { operation, start } = line
  if (operation.kind === 'rollback') return recordAgain(line, done, spareId)
  if (!done || (operation.kind !== 'undo' && operation.kind !== 'redo')) return start
  const timeline = splitEntry(start, operation.kind, done, spareId)
  const outcome = perform(timeline, start.value, operation)
  return { ...outcome, timeline: trim(outcome.timeline, timeline.limit) }
}

/** What a rollback could not undo on the server becomes an entry after all. */
function recordAgain(line: Line, done: number, id: number): Outcome {
  const { label, time, commands } = line.outcome.entry!
  let end = line.outcome
  for (const call of callsOf(line).slice(done).reverse()) {
    const again: Operation = {
      kind: 'record',
      before: call.after,
      after: call.before,
      change: diff(call.before, call.after, end.timeline.mask)!,
      run: { id },
      label,
      time,
      commands,
      effect: flip(call),
    }
    end = performAgain(end, again)
  }
  return end
}
