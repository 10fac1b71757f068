import { createLogbook, subscribeToHistory } from '@backstitch/core'
import type { HistoryEvent, Logbook, LogbookLine } from '@backstitch/core'
import type { Store } from '@reduxjs/toolkit'
import { useEffect, useMemo } from 'react'
import { useStore } from 'react-redux'

/** A logbook in the shape that `useSyncExternalStore` reads. */
export interface WatchedLogbook {
  subscribe: (onChange: () => void) => () => void
  lines: () => readonly LogbookLine[]
  /** The event of a line with conflicts, if it came while the inspector watched. */
  eventOf: (line: LogbookLine) => HistoryEvent | undefined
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
  const events = new WeakMap<LogbookLine, HistoryEvent | undefined>()

  // The logbook has the lines of a whole jump before its first event comes here.
  function noteEvent(event: HistoryEvent) {
    const line = lines().find((each) => !events.has(each) && isLineOf(event, each))
    if (line) events.set(line, event)
  }

  return {
    start() {
      const own = given ? undefined : createLogbook(store, { joinRuns: true })
      logbook = given ?? own
      for (const line of lines()) events.set(line, events.get(line))
      // Subscribed after the logbook, so that it already has the line when listeners look.
      const unsubscribe = subscribeToHistory(store, (event) => {
        if (event.conflicts.length > 0) noteEvent(event)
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
    eventOf: (line: LogbookLine) => events.get(line),
    clear() {
      logbook?.clear()
      notify()
    },
  }
}

function isLineOf({ scope, entry, conflicts }: HistoryEvent, line: LogbookLine): boolean {
  const isSameEntry = line.scope === scope && line.label === (entry?.label ?? null)
  return isSameEntry && line.conflicts.join() === conflicts.join()
}
