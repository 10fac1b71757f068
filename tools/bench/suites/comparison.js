// Backstitch beside its peers, on the same edits.
import { figure, nameOf, table } from '../report/format.js'
import { atMost, NOISE_MEGABYTES, ratioAtMost } from '../report/targets.js'

export const WORKLOADS = {
  small: { shape: 'list', size: 20, count: 100_000, limit: 100 },
  deep: { shape: 'list', size: 20, count: 10_000 },
  dictionary: { shape: 'dictionary', size: 10_000, count: 200 },
  list: { shape: 'list', size: 10_000, count: 2000 },
  remove: { shape: 'removals', size: 10_000, count: 50 },
  'text-code': { shape: 'text', trace: 'sveltecomponent', count: 18_335 },
  // Snapshots of the whole trace would take gigabytes, so everyone gets the same start of it.
  'text-prose': { shape: 'text', trace: 'seph-blog1', count: 15_000 },
}

const PEERS = ['redux-undo', 'zundo', 'travels']
export const CONTENDERS = ['bare', 'backstitch', ...PEERS, 'immer', 'yjs']

export const METRICS = {
  edit: 'Time per edit (µs)',
  undo: 'Time per undo (µs)',
  memory: 'Retained memory (MB)',
}

export const jobFor = (workload, contender, spec = WORKLOADS[workload]) => ({
  id: `${workload}/${contender}`,
  measure: 'editAndUndo',
  contender,
  ...spec,
})

const isText = (workload) => WORKLOADS[workload].shape === 'text'

export const jobs = Object.keys(WORKLOADS).flatMap((workload) =>
  CONTENDERS.filter((contender) => contender !== 'yjs' || isText(workload)).map((contender) => ({
    ...jobFor(workload, contender),
    group: workload,
  })),
)

export function tables(results) {
  const ran = (workload, contender) => results.has(`${workload}/${contender}`)
  const workloads = Object.keys(WORKLOADS).filter((name) => CONTENDERS.some((c) => ran(name, c)))
  const contenders = CONTENDERS.filter((name) => workloads.some((w) => ran(w, name)))
  const cell = (figures, metric) =>
    figures === null ? 'did not finish' : figure(figures?.[metric])
  const tableOf = ([metric, title]) => {
    const columns = contenders.filter((name) => name !== 'bare' || metric !== 'undo')
    const rows = workloads.map((workload) => [
      workload,
      ...columns.map((name) => cell(results.get(`${workload}/${name}`), metric)),
    ])
    return table(title, ['Workload', ...columns.map(nameOf)], rows)
  }
  return Object.entries(METRICS).map(tableOf).join('')
}

function targetsOf(workload, results) {
  const of = (contender) => results.get(`${workload}/${contender}`)
  const ours = of('backstitch')
  if (!ours) return []
  const best = (metric) => PEERS.filter(of).sort((a, b) => of(a)[metric] - of(b)[metric])[0]
  const against = (limit, metric, unit, allowance = 0) => {
    const peer = best(metric)
    const name = `${workload}: ${metric}${allowance ? ` less ${allowance} MB` : ''} / ${peer}'s`
    const value = Math.max(0, ours[metric] - allowance)
    return ratioAtMost(limit, name, value, of(peer)?.[metric], unit)
  }
  const undoName = `${workload}: undo at its slowest depth / (1.5 bare edits + 5 µs)`
  return [
    against(workload === 'deep' || isText(workload) ? 1 : 1.1, 'edit', 'µs'),
    isText(workload)
      ? against(0.05, 'memory', 'MB')
      : against(1.25, 'memory', 'MB', NOISE_MEGABYTES),
    ratioAtMost(1, undoName, Math.max(...ours.undoByDepth), 1.5 * of('bare')?.edit + 5, 'µs'),
  ]
}

export const targets = (results) => [
  ...Object.keys(WORKLOADS).flatMap((workload) => targetsOf(workload, results)),
  atMost(10, 'text-code: memory in MB', results.get('text-code/backstitch')?.memory),
]
