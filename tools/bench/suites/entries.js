// Whether costs stay level as the history grows.
import { LEVEL, ratioAtMost } from '../report/targets.js'

export const jobs = [100_000, 100].map((depth) => ({
  id: `depth/${depth}`,
  group: 'entries',
  measure: 'atDepth',
  depth,
}))

export function targets(results) {
  return ['record', 'undo'].map((metric) => {
    const [many, few] = jobs.map(({ id }) => results.get(id)?.[metric])
    const name = `entries: ${metric} with 100,000 entries / with 100`
    return ratioAtMost(LEVEL, name, many, few, 'µs')
  })
}
