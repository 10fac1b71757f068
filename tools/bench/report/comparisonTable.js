import { idOf, LIMITS } from '../suites/limits.js'
import { CONTENDERS, figure, nameOf, table } from './format.js'

/** One metric at one limit: a row for each workload, and a column for each contender that has it. */
export function comparisonTable(results, { title, metric, limitName, workloads }) {
  const cellOf = (workload, contender) => {
    const figures = results.get(idOf(workload, contender, limitName))
    if (figures === null) return 'did not finish'
    return figures?.[metric] === undefined ? undefined : figure(figures[metric])
  }
  const columns = CONTENDERS.filter((name) => workloads.some((each) => cellOf(each, name)))
  const rows = workloads
    .filter((workload) => columns.some((name) => cellOf(workload, name)))
    .map((workload) => [workload, ...columns.map((name) => cellOf(workload, name) ?? '–')])
  return table(`${title}, ${LIMITS[limitName].words}`, ['Workload', ...columns.map(nameOf)], rows)
}
