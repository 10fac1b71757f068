// One step of a drag, which is the hot path of an editor.
import { comparisonTable } from '../report/comparisonTable.js'
import { ratioAtMost, withinBare } from '../report/targets.js'
import { DEFAULT_LIMIT, idOf, jobOf, LIMITS } from './limits.js'

const STATES = {
  array: { layout: 'array', size: 6000, count: 30 },
  entities: { layout: 'entities', size: 2000, count: 4 },
}

const WAYS = {
  merged: {},
  gesture: { gesture: true },
  ignore: { ignore: true },
  'shared-merged': { shared: true },
  'shared-gesture': { shared: true, gesture: true },
}

export const DRAGS = Object.fromEntries(
  Object.entries(STATES).flatMap(([state, spec]) =>
    Object.entries(WAYS).map(([way, how]) => [`drag-${state}-${way}`, { ...spec, ...how }]),
  ),
)

/** redux-undo's undo would take back an ignored field, and a colleague's edits, with the drag. */
const contendersOf = ({ ignore, shared }) =>
  ignore || shared ? ['bare', 'backstitch'] : ['bare', 'backstitch', 'redux-undo']

export const jobs = Object.keys(LIMITS).flatMap((limitName) =>
  Object.entries(DRAGS).flatMap(([name, spec]) =>
    contendersOf(spec).map((contender) =>
      jobOf(name, contender, limitName, { ...spec, measure: 'drag', group: `drag-${spec.layout}` }),
    ),
  ),
)

const METRICS = { step: 'Time per step of a drag (µs)', undo: 'Time to undo a drag (µs)' }

export const tablesAt = (limitName, results) =>
  Object.entries(METRICS)
    .map(([metric, title]) =>
      comparisonTable(results, { title, metric, limitName, workloads: Object.keys(DRAGS) }),
    )
    .join('')

export function targets(results) {
  const { words } = LIMITS[DEFAULT_LIMIT]
  return Object.entries(DRAGS).flatMap(([name, { shared, layout }]) => {
    const step = (contender) => results.get(idOf(name, contender, DEFAULT_LIMIT))?.step
    const allowed = shared ? { times: 2, plus: 100 } : { times: 1.2, plus: 10 }
    const ours = step('backstitch')
    const withinTarget = withinBare(allowed, `${name}, ${words}: µs per step`, ours, step('bare'))
    // On entities redux-undo's step is about the bare store's, so the first check covers it.
    if (layout !== 'array') return [withinTarget]
    const versus = `${name}, ${words}: step / redux-undo's`
    return [withinTarget, ratioAtMost(1, versus, ours, step('redux-undo'), 'µs')]
  })
}
