import type { HistoryStore } from '../../types'
import { runtimeOf } from '../state'
import { watchDrops, type DropEvent } from './drops'
import { eventsOf, type HistoryEvent } from './events'
import { observe, tell } from './reports'

type StateOf<Store extends HistoryStore> = ReturnType<Store['getState']>

/**
 * Calls a listener after each event, in order, and returns a function that unsubscribes. A jump
 * emits one `undo` or `redo` per entry. A listener may dispatch; an error that it throws is logged.
 *
 * With `{ drops: true }`, it also receives a `drop` for each entry that no undo, redo or branch can
 * reach any more. Use that to free what the entry kept alive, such as a blob URL that you noted in
 * the rule's `meta`. Drops wait until the scope has no open transaction and no pending effect,
 * since a rollback can bring entries back.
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
