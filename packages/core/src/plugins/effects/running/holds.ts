// Why a call may have to wait though its turn has come: for its `delay`, or for the rest of its batch.
import { historyOf, itemAt, type HistoryState, type Scope } from '../../base'
import type { TransactionsState } from '../../transactions/ownership'
import type { Call, Queue } from '../pending'
import { nextToBegin } from './queue/fold'
import { delayOf, isBatchedCommand } from './queue/steps'

export interface Holds {
  /** Starts the delays of the calls that some new steps have made due. */
  start(queue: Queue, steps: ReadonlySet<string>): void
  /** Whether the next of the waiting calls is held. */
  holdsNext(queue: Queue, state: HistoryState): boolean
  /** Ends the hold of every call that is waiting now. */
  release(): void
}

export function createHolds(onEnd: () => void): Holds {
  /** By step. A timer is all the clock that is needed, and is not moved when the computer's is set. */
  const timers = new Map<string, ReturnType<typeof setTimeout>>()
  let isGathering = false
  let isReleased = false

  function hold(step: string, delay: number): void {
    const end = () => timers.delete(step) && onEnd()
    timers.set(step, setTimeout(end, delay))
  }

  /** Commands that a loop dispatches should go as one, even without a transaction. */
  function gather(): void {
    if (!isGathering) void Promise.resolve().then(() => ((isGathering = false), onEnd()))
    isGathering = true
  }

  return {
    start({ waiting }, steps) {
      const delays = new Map<string, number>()
      for (let index = waiting.size - 1; index >= 0; index--) {
        const call = itemAt(waiting, index)
        if (!steps.has(call.step)) break
        isReleased = false
        delays.set(call.step, Math.max(delayOf(call), delays.get(call.step) ?? 0))
        if (isBatchedCommand(call)) gather()
      }
      for (const [step, delay] of delays) if (delay) hold(step, delay)
    },
    holdsNext({ waiting, scope, endedBy }, state) {
      const first = itemAt(waiting, 0)
      const mayGrow = () => !isReleased && !endedBy && isInOpenTransaction(first, state, scope)
      if (isBatchedCommand(first) && (isGathering || mayGrow())) return true
      const isDelayed = ({ step }: Call) => timers.has(step)
      return timers.size > 0 && (isDelayed(first) || nextToBegin(waiting).some(isDelayed))
    },
    release() {
      for (const timer of timers.values()) clearTimeout(timer)
      timers.clear()
      isReleased = true
    },
  }
}

function isInOpenTransaction({ entryId }: Call, state: TransactionsState, scope: Scope): boolean {
  const { run } = historyOf(state, scope)
  return run?.id === entryId && !!state.transactions?.some(({ id }) => id === run?.owner)
}
