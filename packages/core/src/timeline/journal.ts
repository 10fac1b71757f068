// Keeping the operations of an open transaction, in as little memory as they allow.
import { merge, type MergeRules } from '../merge'
import { withRestored } from './entries/restore'
import { joinCommands, joinUnrecorded, trailOfBoth } from './operation'
import type { BasicOperation, Recorded, Unrecorded } from './operation'
import { EMPTY_STACK, peek, pop, push, type Stack } from './entries/stack'
import type { Journal, Timeline } from './timeline'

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

  const first = peek(pop(operations))
  if (last.kind !== 'unrecorded' || first?.kind !== 'record' || !joinCommand(first, operation)) {
    return push(operations, operation)
  }
  const [theirs, mine] = swapped(first, last, rules)
  return appendOperation(
    push(appendOperation(pop(pop(operations)), theirs, rules), mine),
    operation,
    rules,
  )
}

function joinCommand(first: BasicOperation, second: BasicOperation): Recorded | undefined {
  if (first.kind !== 'record' || second.kind !== 'record') return
  const { after, run, compress, owners } = second
  const sameEntry = first.run.id === run.id && `${first.owners}` === `${owners}`
  if (!sameEntry || first.isFollowUp || first.effect || second.effect) return
  const commands = joinCommands(first.commands, second)
  const label = compress ? second.label : first.label
  const trail = trailOfBoth(first, second)
  return { ...first, after, change: undefined, trail, run, commands, label }
}

/**
 * Your command and their edit after it, as if theirs had come first. With that, the order "your
 * move, their edit, your move" becomes "their edit, your two moves", and the moves can be joined.
 */
function swapped(mine: Recorded, theirs: Unrecorded, rules: MergeRules): [Unrecorded, Recorded] {
  const start = mine.before
  const states = { base: theirs.before, target: start, present: theirs.after }
  const merged = merge(states, rules.mask, { mine: mine.trail, theirs: theirs.trail })
  const between = withRestored(start, merged.value, rules)
  return [
    { ...theirs, before: start, after: between, trail: merged.trail },
    { ...mine, before: between, after: theirs.after, trail: merged.applied },
  ]
}
