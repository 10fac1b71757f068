// Keeping operations, and fitting them to another state when they are performed again.
import { apply, diff, NO_TRAIL, pick, putBack } from '../changes'
import { merge, moveCarets, type MergeRules } from '../merge'
import { createRenamer } from './late/rename'
import { joinCommands, joinUnrecorded } from './operation'
import type { BasicOperation, Operation, Recorded, Unrecorded } from './operation'
import { EMPTY_STACK, peek, pop, push, type Stack } from './entries/stack'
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
    operations: appendOperation(journal?.operations ?? EMPTY_STACK, operation, timeline.rules),
    open: [...new Set([...(owners ?? []), ...(journal?.open ?? [])])],
  }
}

/**
 * An edit holds two states, so a long gesture must stay one edit, and so must a stream of others'.
 * Where the two alternate, theirs are moved ahead of the gesture, as they are in its entry.
 */
export function appendOperation(
  operations: Stack<BasicOperation>,
  operation: BasicOperation,
  rules: MergeRules,
): Stack<BasicOperation> {
  const last = peek(operations)
  if (!last) return push(operations, operation)
  const joined = joinCommand(last, operation) ?? joinUnrecorded(last, operation)
  if (joined) return push(pop(operations), joined)

  const gesture =
    last.kind === 'unrecorded' ? joinCommand(peek(pop(operations)), operation) : undefined
  if (last.kind !== 'unrecorded' || !gesture) return push(operations, operation)
  const theirs = movedAhead(last, gesture.before, rules)
  const earlier = appendOperation(pop(pop(operations)), theirs, rules)
  return push(earlier, { ...gesture, before: theirs.after })
}

function joinCommand(
  first: BasicOperation | undefined,
  second: BasicOperation,
): Recorded | undefined {
  if (first?.kind !== 'record' || second.kind !== 'record') return
  const { after, run, compress, owners } = second
  const sameEntry = first.run.id === run.id && `${first.owners}` === `${owners}`
  if (!sameEntry || first.isFollowUp || first.effect || second.effect) return
  const commands = joinCommands(first.commands, second)
  const label = compress ? second.label : first.label
  return { ...first, after, change: undefined, run, commands, label }
}

/**
 * Someone else's edit as it would have been, had they made it at `start`. With it, the order "your
 * move, their edit, your move" becomes "their edit, your two moves", and the moves can be joined.
 */
function movedAhead(edit: Unrecorded, start: unknown, rules: MergeRules): Unrecorded {
  const { value } = merge({ base: edit.before, target: start, present: edit.after }, rules.mask)
  return { ...edit, before: start, after: withRestored(start, value, rules) }
}

/** `value`, with the `restore` paths as they were in an earlier state. */
export function withRestored(earlier: unknown, value: unknown, rules: MergeRules): unknown {
  const { mask } = rules
  if (!mask.holdsRestore) return value
  const picked = moveCarets(pick(earlier, mask), value, { base: earlier, trail: NO_TRAIL }, rules)
  return apply(putBack(picked, value, mask), value)
}

/**
 * An operation as it would have been at another moment; nothing if it would not have happened.
 * Its own edit wins over whatever makes that moment's value differ.
 */
export function adapt<Given extends Operation>(
  { timeline, value }: Moment,
  operation: Given,
): Given | undefined {
  const { rules, past, future } = timeline
  switch (operation.kind) {
    case 'undo':
    case 'redo': {
      const { entries } = operation.kind === 'undo' ? past : future
      return peek(entries)?.info.id === operation.entryId ? operation : undefined
    }
    case 'record':
    case 'unrecorded': {
      const states = { base: operation.before, target: value, present: operation.after }
      const after = value === states.base ? states.present : merge(states, rules.mask).value
      const change = diff(after, value, rules.mask)
      if (!change) return
      if (operation.kind === 'unrecorded') return { ...operation, before: value, after }
      const compress = operation.previousRun === timeline.run ? operation.compress : undefined
      return { ...operation, before: value, after, change, compress }
    }
    case 'unlisted': {
      const states = { base: operation.before, target: value, present: operation.after }
      return { ...operation, before: value, after: merge(states, rules.mask).value }
    }
    case 'replaceId': {
      // The item may be there under its old id, though the edit was made in a state without it.
      const { inState } = createRenamer(operation, rules.mask)
      const [base, target] = [inState(operation.before), inState(value)]
      const after = merge({ base, target, present: operation.after }, rules.mask).value
      return { ...operation, before: value, after }
    }
    default:
      return operation
  }
}
