import type { UnknownAction } from '@reduxjs/toolkit'
import type { Performed } from './draft'

export const HUB: unique symbol = Symbol.for('backstitch.hub')

/** What one dispatch did to the history. */
export interface Report {
  readonly action: UnknownAction
  readonly previousState: object
  readonly state: object
  readonly performed: readonly Performed[]
}

/** The one mutable part of a store's enhancer: it carries reports from the reducer to listeners. */
export interface Hub {
  readonly observers: Set<(report: Report) => void>
  readonly reports: Report[]
  delivering: boolean
  runsEffects: boolean
  /** The action that is being dispatched. The DevTools' replays never are, and so report nothing. */
  stamped?: UnknownAction | undefined
  original?: UnknownAction | undefined
}

export function createHub(): Hub {
  return { observers: new Set(), reports: [], delivering: false, runsEffects: false }
}

export function hubOf(store: object): Hub {
  const hub = (store as { [HUB]?: Hub })[HUB]
  if (hub) return hub
  throw new Error(
    'undoHistory: this store has no history. Make it with ' +
      "enhancers: (defaults) => defaults().concat(undoHistory({ track: ['…'] })).",
  )
}

/** What an observer dispatches is reported only once everyone has heard of its cause. */
export function deliver(hub: Hub): void {
  if (hub.delivering) return
  hub.delivering = true
  for (let report; (report = hub.reports.shift());) {
    for (const observer of [...hub.observers]) tell(observer, report)
  }
  hub.delivering = false
}

/** A listener that throws must hide nothing from the others, nor fail the dispatch. */
export function tell<News>(listener: (news: News) => void, news: News): void {
  try {
    listener(news)
  } catch (error) {
    console.error(error)
  }
}
