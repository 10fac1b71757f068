import { createLogbook, subscribeToHistory, type Logbook, type LogbookLine } from '@backstitch/core'
import type { Store } from '@reduxjs/toolkit'
import { useEffect, useMemo } from 'react'
import { useStore } from 'react-redux'

/** A logbook in the shape that `useSyncExternalStore` reads. */
export interface WatchedLogbook {
  subscribe: (onChange: () => void) => () => void
  lines: () => readonly LogbookLine[]
  /** The state that a line's conflicts were found in, if that was while the inspector watched. */
  stateOf: (line: LogbookLine) => object | undefined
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
  const lines = () => logbook?.lines() ?? NO_LINES
  const states = new WeakMap<LogbookLine, object | undefined>()

  function noteStateOfNewLines(state: object | undefined) {
    for (const line of lines()) {
      if (line.conflicts.length > 0 && !states.has(line)) states.set(line, state)
    }
  }

  return {
    start() {
      const own = given ? undefined : createLogbook(store, { joinRuns: true })
      logbook = given ?? own
      noteStateOfNewLines(undefined)
      // Subscribed after the logbook, so that it already has the line when listeners look.
      const unsubscribe = subscribeToHistory(store, (event) => {
        if (event.conflicts.length > 0) noteStateOfNewLines(store.getState())
        notify()
      })
      return () => {
        unsubscribe()
        own?.stop()
      }
    },
    subscribe(listener: () => void) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
    lines,
    stateOf: (line: LogbookLine) => states.get(line),
    clear() {
      logbook?.clear()
      notify()
    },
  }
}
