import { subscribeToHistory, type HistoryEvent } from '@backstitch/core'
import { useEffect, useInsertionEffect, useRef } from 'react'
import { useNamedScope } from './HistoryScope'
import { useHistoryStore } from './useHistoryStore'

/** The options of {@link useHistoryEvent}. */
export interface HistoryEventOptions {
  /** The one scope to listen to. Defaults to the nearest `<HistoryScope>`, else all scopes. */
  scope?: string | undefined
}

/**
 * Calls a listener after each history event while the component is mounted. The listener of the
 * latest render is the one that is called, so it need not be memoised. It may be an optional prop.
 *
 * @example
 * ```ts
 * useHistoryEvent(({ conflicts }) => {
 *   if (conflicts.length > 0) toast('Some of this was changed by someone else, and stays.')
 * })
 * ```
 */
export function useHistoryEvent<State extends object = object>(
  listener: ((event: HistoryEvent<State>) => void) | undefined,
  options: HistoryEventOptions = {},
): void {
  const store = useHistoryStore()
  const scope = useNamedScope(options.scope)
  const latest = useRef({ listener, scope })
  // This runs before all other effects, any of which may dispatch.
  useInsertionEffect(() => {
    latest.current = { listener, scope }
  })
  useEffect(
    () =>
      subscribeToHistory(store, (event) => {
        const { listener, scope } = latest.current
        // As with `useSelector`, it is the app that vouches for the type of its state.
        if (scope === undefined || event.scope === scope) listener?.(event as HistoryEvent<State>)
      }),
    [store],
  )
}
