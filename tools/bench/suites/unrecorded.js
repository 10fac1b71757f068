// Whether memory stays level under a stream of changes that are someone else's.
import { figure } from '../report/format.js'
import { atMost, NOISE_MEGABYTES } from '../report/targets.js'

export const jobs = ['rows', 'text'].map((stream) => ({
  id: `unrecorded/${stream}`,
  group: 'unrecorded',
  measure: 'unrecorded',
  stream,
  count: 1_000_000,
  // Nothing here is timed, so more rounds would only repeat the figure.
  once: true,
}))

export function targets(results) {
  return jobs.map(({ id, stream }) => {
    const { early, late } = results.get(id) ?? {}
    const name = `unrecorded: MB gained from change 100,000 to 1,000,000 in ${stream}`
    const basis = `${figure(early)} to ${figure(late)} MB`
    return atMost(NOISE_MEGABYTES, name, Math.max(0, late - early), basis)
  })
}
