// Whether costs grow with the state any faster than the bare store's edit does.
import { ratioAtMost } from '../report/targets.js'
import { jobFor, WORKLOADS } from './comparison.js'

const GROWN = ['list', 'dictionary']

export const jobs = GROWN.flatMap((workload) => {
  const tenth = { ...WORKLOADS[workload], size: WORKLOADS[workload].size / 10 }
  return ['bare', 'backstitch']
    .flatMap((name) => [jobFor(workload, name), jobFor(`${workload}-tenth`, name, tenth)])
    .map((job) => ({ ...job, group: 'state' }))
})

export function targets(results) {
  return GROWN.flatMap((workload) => {
    const growth = (contender, metric) =>
      results.get(`${workload}/${contender}`)?.[metric] /
      results.get(`${workload}-tenth/${contender}`)?.[metric]
    return ['edit', 'undo'].map((metric) => {
      const name = `state: growth of ${metric} from 1,000 to 10,000 in ${workload} / the bare edit's`
      return ratioAtMost(1, name, growth('backstitch', metric), growth('bare', 'edit'), 'times')
    })
  })
}
