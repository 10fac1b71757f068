import type { UnknownAction } from '@reduxjs/toolkit'
import type { Moment, Operation, Outcome } from '../../timeline'
import type { Scope } from '../state/scope'

/** A *report* is what one dispatch did to the history. Events, effects and macros are made of it. */
export interface Report {
  readonly action: UnknownAction
  readonly previousState: object
  readonly state: object
  readonly performed: readonly Performed[]
}

/** One operation on one scope. */
export interface Performed {
  readonly scope: Scope
  readonly operation: Operation | Summary
  /** What it was done to. */
  readonly start: Moment
  readonly outcome: Outcome
}

/** Stands in a report for a revert as a whole, or for the recovery from a failed effect. */
type Summary =
  | { readonly kind: 'reverted' }
  | { readonly kind: 'failed'; readonly refused: readonly Operation[] }

/** The reducer leaves reports here, and `dispatch` delivers them once it has returned. */
export interface ReportQueue {
  readonly observers: Set<(report: Report) => void>
  readonly waiting: Report[]
  isDelivering: boolean
}

export function createReportQueue(): ReportQueue {
  return { observers: new Set(), waiting: [], isDelivering: false }
}

/** What an observer dispatches is reported only once everyone has heard of its cause. */
export function deliverReports(queue: ReportQueue): void {
  if (queue.isDelivering || !queue.waiting.length) return
  queue.isDelivering = true
  for (let report = queue.waiting.shift(); report; report = queue.waiting.shift()) {
    for (const observer of [...queue.observers]) tell(observer, report)
  }
  queue.isDelivering = false
}

/** A listener that throws must hide nothing from the others, nor fail the dispatch. */
export function tell<News>(listener: (news: News) => void, news: News): void {
  try {
    listener(news)
  } catch (error) {
    console.error(error)
  }
}
