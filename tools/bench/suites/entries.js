// Whether costs stay level as the history grows.
import { LEVEL, ratioAtMost } from '../report/targets.js'
import { jobFor, WORKLOADS } from './comparison.js'

const { deep } = WORKLOADS

export const jobs = [
  jobFor('deep', 'backstitch'),
  jobFor('deeper', 'backstitch', { ...deep, count: 10 * deep.count }),
  ...[100, 100_000].map((depth) => ({ id: `depth/${depth}`, measure: 'atDepth', depth })),
].map((job) => ({ ...job, group: 'entries' }))

export function targets(results) {
  const level = (words, many, few) => (metric) => {
    const [ours, base] = [many, few].map((id) => results.get(id)?.[metric])
    return ratioAtMost(LEVEL, `entries: ${metric} ${words}`, ours, base, 'µs')
  }
  return [
    ...['edit', 'undo'].map(
      level('over 100,000 / over 10,000', 'deeper/backstitch', 'deep/backstitch'),
    ),
    ...['record', 'trim', 'undo'].map(level('at 100,000 / at 100', 'depth/100000', 'depth/100')),
  ]
}
