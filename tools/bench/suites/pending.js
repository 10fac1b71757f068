// Whether calls that pile up in an outage cost no more than their number says.
import { ratioAtMost } from '../report/targets.js'

export const jobs = [1000, 10_000].map((count) => ({
  id: `pending/${count}`,
  group: 'pending',
  measure: 'pendingCalls',
  count,
}))

export function targets(results) {
  const [few, many] = jobs.map(({ id }) => results.get(id) ?? {})
  return ['queue', 'refresh', 'store', 'load', 'send'].map((name) =>
    ratioAtMost(15, `pending: ${name}, 10,000 calls / 1,000`, many[name], few[name], 'ms'),
  )
}
