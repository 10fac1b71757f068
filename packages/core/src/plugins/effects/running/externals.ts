// No state shows whether an external command is in force, so the history may ask for the same undo
// twice: say a toast reverts a command, and then its transaction is rolled back.
import { lastOf, type Outcome } from '../../base'
import { dueIn, originOf } from '../calls'
import { originsOf, type Call } from '../pending'

/** Whether each command is in force, by its origin. Of one that was loaded, that is not known at first. */
export type InForce = WeakMap<object, boolean>

export function noteCommands(inForce: InForce, outcome: Outcome): void {
  for (const due of dueIn(outcome)) {
    const origin = originOf(due) as object
    if (due.rule?.external && due.direction === 'do' && !inForce.has(origin)) {
      inForce.set(origin, false)
    }
  }
}

export function noteAnswer(inForce: InForce, call: Call, isRefused: boolean): void {
  const isUndo = call.direction === 'undo'
  for (const origin of originsOf(call)) {
    if (!isRefused) inForce.set(origin, !isUndo)
    else if (!inForce.has(origin)) inForce.set(origin, isUndo)
  }
}

/** The call without the commands that already are as it would leave them. Nothing, if that is all. */
export function withoutRepeats(inForce: Pick<InForce, 'get'>, call: Call): Call | undefined {
  const { direction, action, actions: all = [action] } = call
  if (direction === 'do') return call
  const isNeeded = originsOf(call).map((origin) => inForce.get(origin) !== (direction === 'redo'))
  const actions = all.filter((_, index) => isNeeded[index])
  const origins = originsOf(call).filter((_, index) => isNeeded[index])
  return actions.length ? { ...call, actions, origins, action: lastOf(actions) } : undefined
}

/** For calls that are stored, or made ahead of their turn. Each counts on those before it. */
export function withoutRepeatsAmong(inForce: InForce, calls: readonly Call[]): Call[] {
  const ahead = new Map<object, boolean>()
  const expected = { get: (origin: object) => ahead.get(origin) ?? inForce.get(origin) }
  return calls.flatMap((call) => {
    if (!call.rule?.external) return call
    const needed = withoutRepeats(expected, call)
    for (const origin of originsOf(call)) ahead.set(origin, call.direction !== 'undo')
    return needed ?? []
  })
}
