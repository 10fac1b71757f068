import { observable } from '../ui/observable'

export interface Conditions {
  /** In milliseconds. */
  latency: number
  /** A failure is a 503, which may pass. A refusal is a 403, and meets only edits to task lists. */
  failures: 'never' | 'alternate' | 'always' | 'refuseAlternate' | 'refuseAll'
}

const conditions = observable<Conditions>({ latency: 100, failures: 'never' })
let requestCount = 0
let lastArrival: Promise<unknown> = Promise.resolve()

export const { get: getConditions, subscribe: subscribeToConditions } = conditions

export function setConditions(next: Conditions): void {
  requestCount = 0
  conditions.set(next)
}

/** Waits out the latency, and says whether the request got through. None overtakes another. */
export async function travel(): Promise<boolean> {
  const { latency, failures } = getConditions()
  const fails = failures === 'always' || (failures === 'alternate' && requestCount++ % 2 === 0)
  const delay = new Promise((resolve) => setTimeout(resolve, latency))
  lastArrival = lastArrival.then(() => delay)
  await lastArrival
  return !fails
}

/** Is asked as an edit sets out, so a later change of the conditions does not affect it. */
export function refusesEdit(): boolean {
  const { failures } = getConditions()
  return failures === 'refuseAll' || (failures === 'refuseAlternate' && requestCount++ % 2 === 0)
}
