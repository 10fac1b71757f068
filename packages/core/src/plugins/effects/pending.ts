// The calls that a server has yet to confirm, as they are kept in the state.
//
// The *confirmed* value of a scope is the one that the server is known to hold. It is the value before
// the first pending call, and the calls lead from there to the present. What changed between two of
// them without an effect, such as a colleague's edit, shows as a difference between one's end and the
// next one's start. All that changes a queue is in `running/queue/`.
import { itemAt, setFields, slice, type Done, type HistoryMeta, type HistoryState } from '../base'
import type { HistoryStatus, Reduction, Scope, Stack } from '../base'
import type { Renamer } from '../lateWork/rename'
import { originOf, type DueEffect, type Edit } from './calls'

/** A *call* is an effect from when it is due until the server has answered. */
export interface Call extends DueEffect {
  readonly key: string
  /** The id of the step that made it due. */
  readonly step: string
  /** How many calls that step made due before it. */
  readonly index: number
  readonly label: string
  readonly entryId?: number | undefined
  /** With `batch`, all that it is for. */
  readonly actions?: readonly unknown[] | undefined
  /** The origins of all of those. */
  readonly origins?: readonly unknown[] | undefined
  /** The calls that it was folded from, if there were several. */
  readonly parts?: readonly Call[] | undefined
  /** Its values when it was begun, if a refresh has replaced them since. */
  readonly asBegun?: Edit | undefined
  /** Whether it is dropped if its command is taken back while it waits. */
  readonly mayWithdraw?: boolean
}

/** A *step* is an operation on a scope that has pending calls. It is kept so that it can be replayed. */
export interface Step extends Done {
  /** Is unique among all stores, and stays the same in a replay. */
  readonly id: string
  /** Nothing ran effects when it was made. */
  readonly isSilent?: boolean
  /** It stands for calls that were loaded from storage, and whose own steps are gone. */
  readonly isLoad?: boolean
  /** For each origin whose calls it has withdrawn, the ids of the earlier steps that made those due. */
  readonly withdrew?: ReadonlyMap<unknown, readonly string[]>
}

export interface Queue {
  readonly scope: Scope
  /** Calls that the server may have heard of, and that can therefore no longer be folded or withdrawn. */
  readonly begun: Stack<Call>
  readonly waiting: Stack<Call>
  /** All since the one that made the first call due. */
  readonly steps: Stack<Step>
  /** The scope has started again or is gone. The calls are still made, but no longer lead to the present. */
  readonly endedBy?: 'reset' | 'remove' | 'logout' | undefined
  readonly isRetrying?: boolean
}

export interface PendingState extends HistoryState {
  /** By the id of their scope, oldest first. Only the last may be one that has not ended. None is empty. */
  readonly queues?: ReadonlyMap<string, readonly Queue[]>
  /** The ids of the scopes that were stored without their pending calls. */
  readonly unsure?: readonly string[]
}

export interface EffectsMeta extends HistoryMeta {
  /** Names the dispatch, if something runs effects. */
  effects?: string | undefined
  /** Whether it does so with `retry`. */
  retries?: true | undefined
}

const NO_QUEUES: readonly Queue[] = []

export function queuesOf({ queues }: PendingState, id: string): readonly Queue[] {
  return queues?.get(id) ?? NO_QUEUES
}

/** The queue whose calls lead to the present. */
export function openQueueOf(state: PendingState, id: string): Queue | undefined {
  return queuesOf(state, id).find(({ endedBy }) => !endedBy)
}

export function setQueues(reduction: Reduction, id: string, all: readonly Queue[]): void {
  const kept = all.filter((queue) => sizeOf(queue) > 0)
  const queues = new Map((reduction.state as PendingState).queues).set(id, kept)
  if (!kept.length) queues.delete(id)
  setFields<PendingState>(reduction, { queues })
}

export function setOpenQueue(reduction: Reduction, queue: Queue): void {
  const { id } = queue.scope
  const ended = queuesOf(reduction.state, id).filter(({ endedBy }) => endedBy)
  setQueues(reduction, id, [...ended, queue])
}

export function originsOf(call: Call): readonly object[] {
  return (call.origins ?? [originOf(call)]) as object[]
}

export function renamedCall<Given extends Omit<Call, 'step' | 'index'>>(
  call: Given,
  { inState, elsewhere }: Renamer,
): Given {
  const inEdit = ({ before, after }: Edit) => ({ before: inState(before), after: inState(after) })
  return {
    ...call,
    ...inEdit(call),
    action: elsewhere(call.action),
    actions: call.actions?.map(elsewhere),
    asBegun: call.asBegun && inEdit(call.asBegun),
  }
}

export function sizeOf({ begun, waiting }: Queue): number {
  return begun.size + waiting.size
}

export function callsIn({ begun, waiting }: Queue): Call[] {
  return slice(begun).concat(slice(waiting))
}

export function firstCallIn({ begun, waiting }: Queue): Call {
  return itemAt(begun.size ? begun : waiting, 0)
}

/** Calls outlive a scope that is removed, but then have nothing to tell it. */
export function queuesShownIn(state: PendingState, id: string): readonly Queue[] {
  const all = queuesOf(state, id)
  return all.length ? all.filter(({ endedBy }) => endedBy !== 'remove') : all
}

export function isUnsure({ unsure }: PendingState, id: string): boolean {
  return !!unsure?.includes(id)
}

export function setUnsure(reduction: Reduction, id: string, becomesUnsure: boolean): void {
  if (isUnsure(reduction.state, id) === becomesUnsure) return
  const others = (reduction.state as PendingState).unsure?.filter((each) => each !== id) ?? []
  setFields<PendingState>(reduction, { unsure: becomesUnsure ? [...others, id] : others })
}

export function withPending(status: HistoryStatus, state: HistoryState, id: string): HistoryStatus {
  const queues = queuesShownIn(state, id)
  const engine: object | undefined = state.runtime.stateOf(state, id)?.history.engine
  const { synced }: { synced?: boolean } = engine ?? {}
  if (!queues.length && !synced && !isUnsure(state, id)) return status
  const pendingEffects = queues.reduce((count, queue) => count + sizeOf(queue), 0)
  const pending = { ...status, pendingEffects, isRetrying: !!queues[0]?.isRetrying }
  if (isUnsure(state, id) || (synced && pendingEffects)) {
    return { ...pending, isDirty: true, savedPosition: null }
  }
  return synced ? { ...pending, isDirty: false, savedPosition: status.position } : pending
}
