import { joinCommands } from './entry'
import { joinUnrecorded, type Outcome, type Simple } from './operation'
import { EMPTY_STACK, peek, pop, push, type Stack } from './stack'
import type { Timeline } from './timeline'

/**
 * All that has happened since the oldest open transaction made its first command. A rollback plays
 * it again without that transaction's commands, so that history is as if they had never been.
 */
export interface Journal {
  readonly start: Outcome
  readonly operations: Stack<Simple>
  readonly open: readonly number[]
}

export function ownersOf(operation: Simple): readonly number[] {
  return (operation.kind === 'record' && operation.owners) || []
}

/** The journal after an operation on `timeline`, if a transaction needs one. */
export function note(timeline: Timeline, value: unknown, operation: Simple): Journal | undefined {
  const { journal } = timeline
  const owners = ownersOf(operation)
  if (!journal && !owners.length) return
  return {
    start: journal?.start ?? { timeline, value },
    operations: append(journal?.operations ?? EMPTY_STACK, operation),
    open: [...new Set(owners.concat(journal?.open ?? []))],
  }
}

/** An edit holds two states, so a long gesture or a stream of others' edits must stay one edit. */
export function append(operations: Stack<Simple>, operation: Simple): Stack<Simple> {
  const last = peek(operations)
  const joined = last && coalesce(last, operation)
  return joined ? push(pop(operations), joined) : push(operations, operation)
}

function coalesce(first: Simple, second: Simple): Simple | undefined {
  if (first.kind !== 'record' || second.kind !== 'record') return joinUnrecorded(first, second)
  const { after, run, compress, owners } = second
  const sameEntry = first.run.id === run.id && `${first.owners}` === `${owners}`
  if (!sameEntry || first.follows || first.effect || second.effect) return
  const commands = joinCommands(first.commands, second)
  return { ...first, after, run, commands, label: (compress ? second : first).label }
}
