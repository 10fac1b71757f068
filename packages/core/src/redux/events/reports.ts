import type { Operation } from '../../history'
import type { Report, ReportQueue, Runtime, Scope } from '../runtime'

/** Stands in a report for work that took several operations, or none. No engine performs it. */
export interface Summary extends Operation {
  readonly kind: 'summary'
  /** Earlier operations that are now as if they had never been. */
  readonly withdrawn?: readonly Operation[]
  /** The scope has gone on under another id. */
  readonly move?: Move
}

export interface Move {
  readonly from: Scope
  readonly to: Scope
}

export function moveOf(operation: Operation): Move | undefined {
  return isSummary(operation) ? operation.move : undefined
}

export function isSummary(operation: Operation): operation is Summary {
  return operation.kind === 'summary'
}

/** Calls `observer` with each report. Returns the function that stops that, and says if it was going on. */
export function observe(runtime: Runtime, observer: (report: Report) => void): () => boolean {
  const { observers } = (runtime.reports ??= createReportQueue())
  observers.add(observer)
  return () => observers.delete(observer)
}

function createReportQueue(): ReportQueue {
  const observers: ReportQueue['observers'] = new Set()
  const waiting: Report[] = []
  let isDelivering = false
  // What an observer dispatches is reported only once everyone has heard of its cause.
  function deliver() {
    if (isDelivering) return
    isDelivering = true
    for (let report = waiting.shift(); report; report = waiting.shift()) {
      for (const observer of [...observers]) tell(observer, report)
    }
    isDelivering = false
  }
  return { observers, waiting, deliver }
}

/** A listener that throws must hide nothing from the others, nor fail the dispatch. */
export function tell<News>(listener: (news: News) => void, news: News): void {
  try {
    listener(news)
  } catch (error) {
    console.error(error)
  }
}
