// Backstitch beside its peers, on the same single edits.
import { comparisonTable } from '../report/comparisonTable.js'
import { CONTENDERS, figure } from '../report/format.js'
import { atMost, NOISE_MEGABYTES, ratioAtMost, withinBare } from '../report/targets.js'
import { DEFAULT_LIMIT, idOf, jobOf, LIMITS } from './limits.js'

/** `passes` is how often a limited history is filled and undone, to have enough undos to time. */
export const WORKLOADS = {
  small: { shape: 'list', size: 20, count: 100_000, passes: 100, only: '100' },
  // `small` with no limit. Some peers copy their whole history at each edit, so it is shorter.
  deep: { shape: 'list', size: 20, count: 10_000, only: 'none' },
  dictionary: { shape: 'dictionary', size: 10_000, count: 150 },
  list: { shape: 'list', size: 10_000, count: 2000, passes: 5 },
  remove: { shape: 'removals', size: 10_000, count: 50 },
  'text-code': { shape: 'text', trace: 'sveltecomponent', count: 18_335, passes: 50 },
  // Snapshots of the whole trace would take gigabytes, so everyone gets the same start of it.
  'text-prose': { shape: 'text', trace: 'seph-blog1', count: 15_000, passes: 50 },
}

export const workloadsAt = (limitName) =>
  Object.keys(WORKLOADS).filter((name) => (WORKLOADS[name].only ?? limitName) === limitName)

const PEERS = ['redux-undo', 'zundo', 'travels']

export const METRICS = {
  edit: 'Time per edit (µs)',
  undo: 'Time per undo (µs)',
  memory: 'Retained memory (MB)',
}

const isText = (workload) => WORKLOADS[workload].shape === 'text'

function jobsOf(workload, limitName) {
  // Yjs's UndoManager has no limit to set.
  const takesPart = (contender) => contender !== 'yjs' || (isText(workload) && limitName === 'none')
  const spec = { ...WORKLOADS[workload], measure: 'editAndUndo' }
  return CONTENDERS.filter(takesPart).map((name) => jobOf(workload, name, limitName, spec))
}

export const jobs = Object.keys(LIMITS).flatMap((limitName) =>
  workloadsAt(limitName).flatMap((workload) => jobsOf(workload, limitName)),
)

export const tablesAt = (limitName, results) =>
  Object.entries(METRICS)
    .map(([metric, title]) =>
      comparisonTable(results, { title, metric, limitName, workloads: workloadsAt(limitName) }),
    )
    .join('')

/** What an edit may cost: so many `times` the bare store's, `plus` so many microseconds. */
const EDIT_TARGETS = {
  small: { times: 1.2, plus: 2 },
  deep: { times: 1.2, plus: 5 },
  dictionary: { times: 1.35, plus: 0 },
  list: { times: 2, plus: 2 },
  remove: { times: 1.2, plus: 2 },
}

const UNDO_TARGET = { times: 1.5, plus: 5 }

function targetsOf(workload, limitName, results) {
  const of = (contender) => results.get(idOf(workload, contender, limitName))
  const ours = of('backstitch')
  if (!ours) return []
  const named = (words) => `${workload}, ${LIMITS[limitName].words}: ${words}`
  const bare = of('bare')?.edit

  const edit = (allowed) => withinBare(allowed, named('µs per edit'), ours.edit, bare)
  const editBeats = (peer) =>
    ratioAtMost(1, named(`edit / ${peer}'s`), ours.edit, of(peer)?.edit, 'µs')
  const memory = (most, noise) => {
    const [leanest] = PEERS.filter(of).sort((a, b) => of(a).memory - of(b).memory)
    const name = named(`memory${noise ? ` less ${noise} MB` : ''} / ${leanest}'s`)
    return ratioAtMost(most, name, Math.max(0, ours.memory - noise), of(leanest)?.memory, 'MB')
  }

  const isDefault = limitName === DEFAULT_LIMIT
  return [
    workload in EDIT_TARGETS && edit(EDIT_TARGETS[workload]),
    ...(workload === 'list' && isDefault ? ['redux-undo', 'zundo'].map(editBeats) : []),
    isDefault && withinBare(UNDO_TARGET, named('µs per undo'), ours.undo, bare),
    isText(workload) && !isDefault ? memory(0.05, 0) : memory(1.25, NOISE_MEGABYTES),
    workload === 'text-code' && !isDefault && atMost(10, named('memory in MB'), ours.memory),
  ].filter(Boolean)
}

/** The base keeps references as redux-undo does, and is held against that. */
function baseTargetsOf(workload, limitName, results) {
  const [ours, peer] = ['base', 'redux-undo'].map((name) =>
    results.get(idOf(workload, name, limitName)),
  )
  if (!ours || !peer) return []
  const within = (metric, times, plus) =>
    atMost(
      times * peer[metric] + plus,
      `${workload}, ${LIMITS[limitName].words}: µs per ${metric} in the base`,
      ours[metric],
      `${times} × ${figure(peer[metric])} redux-undo${plus ? ` + ${plus}` : ''}`,
    )
  return limitName === DEFAULT_LIMIT
    ? [within('edit', 1.1, 1), within('undo', 1.1, 3)]
    : [within('edit', 1, 0)]
}

export const targets = (results) =>
  Object.keys(LIMITS).flatMap((limitName) =>
    workloadsAt(limitName).flatMap((workload) => [
      ...targetsOf(workload, limitName, results),
      ...baseTargetsOf(workload, limitName, results),
    ]),
  )
