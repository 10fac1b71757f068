import type { HistoryStore } from '../../types'
import { runtimeOf } from '../state'
import { watchDrops, type DropEvent } from './drops'
import { eventsOf, type HistoryEvent } from './events'
import { observe, tell } from './reports'

type StateOf<Store extends HistoryStore> = ReturnType<Store['getState']>

/**
 * Calls a listener after each event, in order. A jump is one `undo` or `redo` per entry. A listener
 * may dispatch; an error that it throws is logged. Returns the function that unsubscribes. With
 * `{ drops: true }` it also hears of each entry that is let go.
 *
 * @example
 * ```ts
 * subscribeToHistory(store, ({ conflicts }) => {
 *   if (conflicts.length > 0) toast('Some of this was changed by someone else, and stays.')
 * })
 * ```
 */
export function subscribeToHistory<Store extends HistoryStore>(
  store: Store,
  listener: (event: HistoryEvent<StateOf<Store>>) => void,
  options?: { drops?: false | undefined },
): () => void
export function subscribeToHistory<Store extends HistoryStore>(
  store: Store,
  listener: (event: HistoryEvent<StateOf<Store>> | DropEvent<StateOf<Store>>) => void,
  options: { drops?: boolean | undefined },
): () => void
export function subscribeToHistory(
  store: HistoryStore,
  listener: (event: never) => void,
  options?: { drops?: boolean | undefined },
): () => void {
  const runtime = runtimeOf(store)
  const dropsOf = options?.drops ? watchDrops(runtime) : () => []
  let isListening = true
  const stop = observe(runtime, (report) => {
    for (const event of [...eventsOf(report, runtime), ...dropsOf(report)]) {
      // The listener may unsubscribe between two events of one dispatch.
      if (isListening) tell(listener, event as never)
    }
  })
  return () => {
    isListening = false
    stop()
  }
}
