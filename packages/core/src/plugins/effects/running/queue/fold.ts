// Waiting calls that are made as one: those of a compressed run, and with `batch` those of an entry.
import { itemAt, keepTop, lastOf, push, slice, stackOf, type Stack } from '../../../base'
import { compressed, originOf } from '../../calls'
import type { Call, Queue } from '../../pending'

/** The waiting calls that begin next: the first, those that fold with it, and all of their steps'. */
export function nextToBegin(waiting: Stack<Call>): Call[] {
  const goesWith = (call: Call, previous: Call) =>
    call.step === previous.step || folds(call, previous)
  let count = 1
  while (count < waiting.size && goesWith(itemAt(waiting, count), itemAt(waiting, count - 1))) {
    count++
  }
  return slice(waiting, 0, count)
}

export function begin(queue: Queue): Queue {
  const { begun, waiting } = queue
  const next = nextToBegin(waiting)
  const rest = keepTop(waiting, waiting.size - next.length)
  return { ...queue, begun: foldAll(next).reduce(push, begun), waiting: rest }
}

/** After a replay, the waiting calls that were part of `call` begin again, as one. */
export function beginAgain(queue: Queue, call: Call): Queue {
  const steps = new Set(partsOfCall(call).map(({ step }) => step))
  const { waiting } = queue
  const parts = slice(waiting, 0, Math.min(steps.size, waiting.size)).filter(({ step }) =>
    steps.has(step),
  )
  if (!parts.length) return { ...queue, isRetrying: false }
  const begun = stackOf([{ ...fold(parts), key: call.key }])
  return { ...queue, begun, waiting: keepTop(waiting, waiting.size - parts.length) }
}

/** The calls of a queue, as they would be made. */
export function foldedCalls({ begun, waiting }: Queue): Call[] {
  return slice(begun).concat(foldAll(slice(waiting)))
}

export function partsOfCall(call: Call): readonly Call[] {
  return call.parts ?? [call]
}

function folds(call: Call, previous: Call): boolean {
  if (call.compress && originOf(call) === originOf(previous)) return previous.direction === 'do'
  const isSameEntry = call.entryId !== undefined && call.entryId === previous.entryId
  const isSameEffect = call.rule?.effect === previous.rule?.effect
  const areBatched = !!call.rule?.batch && !!previous.rule?.batch
  return areBatched && isSameEntry && isSameEffect && call.direction === previous.direction
}

function foldAll(calls: readonly Call[]): Call[] {
  const groups: Call[][] = []
  for (const call of calls) {
    const group = lastOf(groups)
    if (group && folds(call, lastOf(group) as Call)) group.push(call)
    else groups.push([call])
  }
  return groups.map(fold)
}

/** It has the key of the first, which may have been stored before the others came. */
function fold(parts: readonly Call[]): Call {
  const [first, last] = [parts[0], lastOf(parts)] as [Call, Call]
  if (first === last) return first
  const commands: Call[] = []
  for (const call of parts) {
    const earlier = call.compress && commands.pop()
    commands.push(earlier ? compressed(earlier, call) : call)
  }
  const { action, rule } = lastOf(commands) as Call
  const actions = commands.map((each) => each.action)
  const conflicts = [...new Set(parts.flatMap((each) => each.conflicts ?? []))]
  return {
    ...first,
    action,
    actions,
    origins: commands.map(originOf),
    rule,
    conflicts,
    after: last.after,
    parts,
  }
}
