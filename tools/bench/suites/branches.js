// Whether kept branches cost a dispatch anything, and whether the limits bound their memory.
import { figure } from '../report/format.js'
import { atMost, LEVEL, NOISE_MEGABYTES, ratioAtMost } from '../report/targets.js'

const job = (name, fields) => ({
  id: `branches/${name}`,
  group: 'branches',
  measure: 'withBranches',
  ...fields,
})

export const jobs = [
  job('20', { kept: 20, count: 5000 }),
  job('none', { kept: 0, count: 5000 }),
  job('memory', { forks: 50_000, once: true }),
]

export function targets(results) {
  const [many, none, memory] = jobs.map(({ id }) => results.get(id) ?? {})
  const { early, late } = memory
  return [
    ratioAtMost(LEVEL, 'branches: edit with 20 / with none', many.edit, none.edit, 'µs'),
    atMost(
      NOISE_MEGABYTES,
      'branches: MB gained from branch 5,000 to 50,000',
      Math.max(0, late - early),
      `${figure(early)} to ${figure(late)} MB`,
    ),
  ]
}
