// What it costs to give each of many documents a history of its own.
import { ratioAtMost } from '../report/targets.js'

export const jobs = ['bare', 'backstitch'].map((contender) => ({
  id: `documents/${contender}`,
  group: 'documents',
  measure: 'documents',
  contender,
  size: 1000,
  count: 2000,
}))

export function targets(results) {
  const [bare, ours] = jobs.map(({ id }) => results.get(id)?.edit)
  return [ratioAtMost(2, "documents: edit in one of 1,000 / the bare store's", ours, bare, 'µs')]
}
