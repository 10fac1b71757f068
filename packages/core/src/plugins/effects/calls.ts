// What entries keep of effects, and which calls an operation makes due.
import { isEdit, type Operation, type Piece, type Recorded } from '../base'
import type { SharedEngine, SharedOutcome } from '../collaboration/types'

/** What a command's `effect` is to be called with. */
export interface Effect {
  readonly action: unknown
  readonly direction: 'do' | 'undo' | 'redo'
  readonly conflicts?: readonly string[]
}

/** An effect that is due, with the values on each side of its command. */
export interface EffectCall extends Effect {
  readonly before: unknown
  readonly after: unknown
}

/** An edit has the effect that it makes due, and a piece the one that is due when it is taken back. */
export type WithEffect<Value> = Value & { readonly effect?: Effect | undefined }

export interface EffectsOutcome extends SharedOutcome {
  readonly calls?: readonly EffectCall[] | undefined
}

export function effectOf(holder: WithEffect<Operation | Piece>): Effect | undefined {
  return holder.effect
}

export function callsOf({ calls = [] }: EffectsOutcome): readonly EffectCall[] {
  return calls
}

/** The effect that takes this one back. */
export function reverseEffect({ action, direction }: Effect): Effect {
  return { action, direction: direction === 'undo' ? 'redo' : 'undo' }
}

/** A command with an effect stays apart from the others of its entry, since a server may refuse it alone. */
export function effectsEngine(inner: SharedEngine): Partial<SharedEngine> {
  const plus = (data: object, effect: Effect | undefined) => (effect ? { ...data, effect } : data)
  return {
    // An edit that is made while recording is paused, and that the server must hear of all the same.
    operations: { ...inner.operations, unlisted: inner.operations.unrecorded },
    perform: (moment, operation) => withCalls(operation, inner.perform(moment, operation)),
    needsOwnPiece: (command) =>
      (!!effectOf(command) && !command.compress) || inner.needsOwnPiece(command),
    joinEdits: (both, first, second) =>
      effectOf(first) || effectOf(second) ? undefined : inner.joinEdits(both, first, second),
    dataOfCommand(command, joining) {
      const effect = effectOfUndo(command, joining && effectOf(joining.piece))
      return plus(inner.dataOfCommand(command, joining), effect)
    },
    dataOfOpposite(taken) {
      const effect = effectOf(taken.piece)
      return plus(inner.dataOfOpposite(taken), effect && reverseEffect(effect))
    },
    dataRenamed(piece, near, far) {
      const [effect, rename] = [effectOf(piece), near ?? far]
      const renamed = effect && rename && { ...effect, action: rename(effect.action) }
      return plus(inner.dataRenamed(piece, near, far), renamed)
    },
  }
}

function effectOfUndo(command: Recorded, earlier: Effect | undefined): Effect | undefined {
  const own = effectOf(command)
  if (!own) return earlier
  const { compress } = command
  const action =
    earlier && compress ? compress(earlier.action as never, own.action as never) : own.action
  return reverseEffect({ ...own, action })
}

function withCalls(operation: Operation, outcome: SharedOutcome): EffectsOutcome {
  const calls: EffectCall[] = []
  const own = effectOf(operation)
  if (own && isEdit(operation)) {
    calls.push({ ...own, before: operation.before, after: operation.after })
  }
  for (const { piece, before, after, conflicts } of outcome.pieces ?? []) {
    const effect = effectOf(piece)
    if (effect) calls.push({ ...effect, before, after, conflicts })
  }
  return calls.length ? { ...outcome, calls } : outcome
}
