import type { Operation } from '../../history'
import type { Runtime } from '../runtime'

/** Stands in a report for work that took several operations, or none. No engine performs it. */
export interface Summary extends Operation {
  readonly kind: 'summary'
  /** Earlier operations that are now as if they had never been. */
  readonly withdrawn?: readonly Operation[]
}

export function isSummary(operation: Operation): operation is Summary {
  return operation.kind === 'summary'
}

/** What an observer dispatches is reported only once everyone has heard of its cause. */
export function deliverReports(runtime: Runtime): void {
  if (runtime.isDelivering) return
  runtime.isDelivering = true
  for (let report = runtime.waiting.shift(); report; report = runtime.waiting.shift()) {
    for (const observer of [...runtime.observers]) tell(observer, report)
  }
  runtime.isDelivering = false
}

/** A listener that throws must hide nothing from the others, nor fail the dispatch. */
export function tell<News>(listener: (news: News) => void, news: News): void {
  try {
    listener(news)
  } catch (error) {
    console.error(error)
  }
}
