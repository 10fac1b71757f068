import type { UnknownAction } from '@reduxjs/toolkit'
import type { Performed } from './draft'
import { failWithoutEnhancer } from './history'

export const HUB: unique symbol = Symbol.for('backstitch.hub')

/** What one dispatch did to the history. */
export interface Report {
  readonly action: UnknownAction
  readonly previousState: object
  readonly state: object
  readonly performed: readonly Performed[]
}

/** The one mutable part of a store's enhancer: it carries reports from the reducer to listeners. */
export interface Hub extends Partial<Listening> {
  runsEffects?: boolean
  /** The action that is being dispatched. The DevTools' replays never are, and so report nothing. */
  stamped?: UnknownAction | undefined
  original?: UnknownAction | undefined
}

/** What a hub gains once it is first asked for. */
interface Listening {
  readonly observers: Set<(report: Report) => void>
  readonly reports: Report[]
  readonly deliver: () => void
}

export function hubOf(store: object): Hub & Listening {
  const hub = (store as { [HUB]?: Hub })[HUB] ?? failWithoutEnhancer()
  return hub.observers ? (hub as Hub & Listening) : Object.assign(hub, createListening())
}

function createListening(): Listening {
  const observers = new Set<(report: Report) => void>()
  const reports: Report[] = []
  let delivering = false
  // What an observer dispatches is reported only once everyone has heard of its cause.
  const deliver = () => {
    if (delivering) return
    delivering = true
    for (let report; (report = reports.shift());) {
      for (const observer of [...observers]) tell(observer, report)
    }
    delivering = false
  }
  return { observers, reports, deliver }
}

/** A listener that throws must hide nothing from the others, nor fail the dispatch. */
export function tell<News>(listener: (news: News) => void, news: News): void {
  try {
    listener(news)
  } catch (error) {
    console.error(error)
  }
}
