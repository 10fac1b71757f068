import { createLogbook, subscribeToHistory, type Logbook, type LogbookLine } from '@backstitch/core'
import type { Store } from '@reduxjs/toolkit'
import { useEffect, useMemo } from 'react'
import { useStore } from 'react-redux'

/** A logbook in the shape that `useSyncExternalStore` reads. */
export interface WatchedLogbook {
  subscribe: (onChange: () => void) => () => void
  lines: () => readonly LogbookLine[]
  clear: () => void
}

export const NO_LINES: readonly LogbookLine[] = []

/** The app's logbook, or one that runs for as long as the inspector is mounted. */
export function useLogbook(given: Logbook | undefined, enabled: boolean): WatchedLogbook {
  const store = useStore<object>()
  const watched = useMemo(() => watch(store, given), [store, given])
  useEffect(() => (enabled ? watched.start() : undefined), [watched, enabled])
  return watched
}

function watch(store: Store<object>, given: Logbook | undefined) {
  const listeners = new Set<() => void>()
  const notify = () => listeners.forEach((listener) => listener())
  let logbook = given
  return {
    start() {
      const own = given ? undefined : createLogbook(store)
      logbook = given ?? own
      // Subscribed after the logbook, so that it already has the line when listeners look.
      const unsubscribe = subscribeToHistory(store, notify)
      return () => {
        unsubscribe()
        own?.stop()
      }
    },
    subscribe(listener: () => void) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
    lines: () => logbook?.lines() ?? NO_LINES,
    clear() {
      logbook?.clear()
      notify()
    },
  }
}
