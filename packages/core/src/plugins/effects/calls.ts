// What entries keep of effects, and which calls an operation makes due.
import type { UnknownAction } from '@reduxjs/toolkit'
import { isCommand, isEdit, pathsOf, peek } from '../base'
import type { CommandRule, Moment, Operation, Piece } from '../base'
import type { SharedCommand, SharedEngine, SharedOutcome } from '../collaboration/types'
import type { SharedPiece } from '../collaboration/types'

/** What a command's `effect` is to be called with. */
export interface Effect {
  readonly action: unknown
  readonly direction: 'do' | 'undo' | 'redo'
  readonly conflicts?: readonly string[] | undefined
  /** Is the same for a command, its undo and its redo. One that was loaded goes by its action. */
  readonly origin?: unknown
  /** A predicate that reads the state may answer otherwise by the time that a command is undone. */
  readonly rule?: CommandRule | undefined
  readonly isFollowUp?: boolean
}

/** The value of a scope on each side of something that happened to it. */
export interface Edit {
  readonly before: unknown
  readonly after: unknown
}

/** An effect that is due, with the values on each side of its command. */
export interface DueEffect extends Effect, Edit {
  /** The rule's `compress`, if this goes on from the last effect of the same origin. */
  readonly compress?: SharedCommand['compress']
}

/** An edit has the effect that it makes due, and a piece the one that is due when it is taken back. */
export type WithEffect<Value> = Value & { readonly effect?: Effect | undefined }

export interface EffectsOutcome extends SharedOutcome {
  readonly due?: readonly DueEffect[] | undefined
}

export function effectOf(holder: WithEffect<Operation | Piece>): Effect | undefined {
  return holder.effect
}

export function originOf({ origin, action }: Effect): unknown {
  return origin ?? action
}

export function dueIn({ due = [] }: EffectsOutcome): readonly DueEffect[] {
  return due
}

export function effectOfCommand(action: UnknownAction, rule: CommandRule): Effect {
  // The same action may be dispatched twice, and so cannot be the origin.
  return { action, direction: 'do', origin: {}, rule }
}

/** The effect that takes this one back. */
export function reverseEffect(effect: Effect): Effect {
  const { action, direction, rule } = effect
  return {
    action,
    direction: direction === 'undo' ? 'redo' : 'undo',
    origin: originOf(effect),
    rule,
  }
}

/** Two effects of a compressed run as one. An action that the app has made of them is matched anew. */
export function compressed<Given extends Effect>(earlier: Given, later: DueEffect): Given {
  const action = later.compress?.(earlier.action as never, later.action as never)
  const { rule } = [later, earlier].find((each) => each.action === action) ?? {}
  return { ...earlier, action, rule, origin: originOf(earlier) }
}

/** A command with an effect stays apart from the others of its entry, since a server may refuse it alone. */
export function effectsEngine(inner: SharedEngine): Partial<SharedEngine> {
  const plus = (data: object, effect?: Effect, from?: SharedPiece | SharedCommand) =>
    effect ? { ...data, effect, ...(from?.isExternal && { isExternal: true }) } : data
  return {
    // An edit that makes no entry, and that the server must hear of all the same.
    operations: { ...inner.operations, unlisted: inner.operations.unrecorded },
    perform(moment, given) {
      const operation = sparingFollowUps(moment, given)
      return withDue(moment, operation, inner.perform(moment, operation))
    },
    needsOwnPiece: (command) =>
      (!!effectOf(command) && !command.compress) || inner.needsOwnPiece(command),
    joinEdits: (both, first, second) =>
      effectOf(first) || effectOf(second) ? undefined : inner.joinEdits(both, first, second),
    dataOfCommand(command, joining) {
      const effect = effectOfUndo(command, joining && effectOf(joining.piece))
      return plus(inner.dataOfCommand(command, joining), effect, joining?.piece ?? command)
    },
    dataOfOpposite(taken) {
      const effect = effectOf(taken.piece)
      return plus(inner.dataOfOpposite(taken), effect && reverseEffect(effect), taken.piece)
    },
    dataRenamed(piece, near, far) {
      const [effect, rename] = [effectOf(piece), near ?? far]
      const renamed = effect &&
        rename && { ...effect, action: rename(effect.action), origin: originOf(effect) }
      return plus(inner.dataRenamed(piece, near, far), renamed)
    },
  }
}

function effectOfUndo(command: SharedCommand, earlier: Effect | undefined): Effect | undefined {
  const own = effectOf(command)
  if (!own) return earlier
  if (command.isFollowUp) return { ...reverseEffect(own), isFollowUp: true }
  return earlier && command.compress
    ? compressed(earlier, { ...command, ...own })
    : reverseEffect(own)
}

/** A follow-up that has an effect keeps a piece of its own, so that its undo has a call. */
function sparingFollowUps({ history }: Moment, operation: Operation): Operation {
  if (!isCommand(operation) || !effectOf(operation)) return operation
  const newest = peek(history.past.entries)
  const { compress, isFollowUp, run } = operation
  // A refusal or a refresh has taken away the entry that it had joined.
  const isOrphan = isFollowUp && newest?.info.id !== run.id && 'hadEntry' in operation
  const wouldReplace = compress && newest && effectOf(newest)?.isFollowUp
  const plain = { ...operation, compress: undefined, isFollowUp: false }
  return isOrphan || wouldReplace ? plain : operation
}

function withDue(start: Moment, operation: Operation, outcome: SharedOutcome): EffectsOutcome {
  const due: DueEffect[] = []
  const own = effectOf(operation)
  if (own && isEdit(operation)) {
    due.push({
      ...own,
      before: operation.before,
      after: operation.after,
      ...runOf(start, operation),
    })
  }
  for (const { piece, before, after, conflicts } of outcome.pieces ?? []) {
    const effect = effectOf(piece)
    if (effect) due.push({ ...effect, before, after, conflicts: pathsOf(conflicts) })
  }
  return due.length ? { ...outcome, due } : outcome
}

/** The commands of a compressed run share a piece, and so an origin. */
function runOf({ history }: Moment, operation: Operation): Partial<DueEffect> | undefined {
  const compress = isCommand(operation) ? operation.compress : undefined
  const piece = compress && peek(history.past.entries)
  const earlier = piece && effectOf(piece)
  return earlier && { compress, origin: originOf(earlier) }
}
