export interface Conditions {
  /** In milliseconds. */
  latency: number
  failures: 'never' | 'alternate' | 'always'
}

let conditions: Conditions = { latency: 100, failures: 'never' }
let requestCount = 0
let lastArrival: Promise<unknown> = Promise.resolve()

export const getConditions = (): Conditions => conditions

export function setConditions(next: Conditions): void {
  conditions = next
  requestCount = 0
}

/** Waits out the latency, and says whether the request got through. None overtakes another. */
export async function travel(): Promise<boolean> {
  const { latency, failures } = conditions
  const fails = failures === 'always' || (failures === 'alternate' && requestCount++ % 2 === 0)
  const delay = new Promise((resolve) => setTimeout(resolve, latency))
  lastArrival = lastArrival.then(() => delay)
  await lastArrival
  return !fails
}
