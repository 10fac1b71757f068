import { exportHistory, importHistory } from '@backstitch/core'
import { contenders } from '../contenders.js'
import { createWorkload } from '../workloads.js'
import { expectedStates, microseconds, timeEdits, timeUndos } from './tools.js'

function roundTrip(workload) {
  const source = contenders.backstitch(workload)
  const copy = contenders.backstitch(workload)
  timeEdits(source, workload)
  globalThis.gc()
  let text
  const exportTime = microseconds(() => (text = exportHistory(source.store.getState())))
  const importTime = microseconds(() => copy.store.dispatch(importHistory(text)))
  return { copy, figures: { exportTime, importTime, megabytes: Buffer.byteLength(text) / 1e6 } }
}

/** Exports a typed history, imports it into a new store, and undoes that to the empty text. */
export function stored(spec) {
  const workload = createWorkload({ ...spec, shape: 'text' })
  const entries = workload.edits.length
  roundTrip({ ...workload, edits: workload.edits.slice(0, 5000) })

  const { copy, figures } = roundTrip(workload)
  const half = entries >> 1
  const expected = expectedStates(workload, [half, entries])
  expected.check(copy, entries)
  timeUndos(copy, entries - half)
  expected.check(copy, half)
  timeUndos(copy, half)
  expected.check(copy, 0)
  return { ...figures, entries }
}
