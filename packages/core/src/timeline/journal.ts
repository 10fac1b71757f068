// Keeping operations, and fitting them to another state when they are performed again.
import { diff, merge } from '../changes'
import { joinCommands, joinUnrecorded, type BasicOperation, type Operation } from './operation'
import { EMPTY_STACK, peek, pop, push, type Stack } from './stack'
import type { Journal, Moment, Timeline } from './timeline'

/** The journal after an operation on `timeline`, if a transaction needs one. */
export function journalAfter(
  timeline: Timeline,
  value: unknown,
  operation: BasicOperation,
): Journal | undefined {
  const { journal } = timeline
  const owners = operation.kind === 'record' ? operation.owners : undefined
  if (!journal && !owners?.length) return
  return {
    start: journal?.start ?? { timeline, value },
    operations: appendOperation(journal?.operations ?? EMPTY_STACK, operation),
    open: [...new Set([...(owners ?? []), ...(journal?.open ?? [])])],
  }
}

/** An edit holds two states, so a long gesture or a stream of others' edits must stay one edit. */
export function appendOperation(
  operations: Stack<BasicOperation>,
  operation: BasicOperation,
): Stack<BasicOperation> {
  const last = peek(operations)
  const joined = last && joinEdits(last, operation)
  return joined ? push(pop(operations), joined) : push(operations, operation)
}

function joinEdits(first: BasicOperation, second: BasicOperation): BasicOperation | undefined {
  if (first.kind !== 'record' || second.kind !== 'record') return joinUnrecorded(first, second)
  const { after, run, compress, owners } = second
  const sameEntry = first.run.id === run.id && `${first.owners}` === `${owners}`
  if (!sameEntry || first.isFollowUp || first.effect || second.effect) return
  const commands = joinCommands(first.commands, second)
  return { ...first, after, run, commands, label: compress ? second.label : first.label }
}

/**
 * An operation as it would have been at another moment; nothing if it would not have happened.
 * Its own edit wins over whatever makes that moment's value differ.
 */
export function adapt<Given extends Operation>(
  { timeline, value }: Moment,
  operation: Given,
): Given | undefined {
  const { mask, past, future } = timeline
  switch (operation.kind) {
    case 'undo':
    case 'redo': {
      const { entries } = operation.kind === 'undo' ? past : future
      return peek(entries)?.info.id === operation.entryId ? operation : undefined
    }
    case 'record':
    case 'unrecorded': {
      const after = merge(operation.before, value, operation.after, mask).value
      const change = diff(after, value, mask)
      if (!change) return
      if (operation.kind === 'unrecorded') return { ...operation, before: value, after }
      const compress = operation.previousRun === timeline.run ? operation.compress : undefined
      return { ...operation, before: value, after, change, compress }
    }
    default:
      return operation
  }
}
