import { createFeed } from '../workloads.js'

/** Few enough that whole texts are still in the processor's cache, as a textarea's would be. */
const BATCH = 20
const REHEARSALS = 10

export function microseconds(work) {
  const start = performance.now()
  work()
  return (performance.now() - start) * 1000
}

export async function milliseconds(work) {
  const start = performance.now()
  await work()
  return performance.now() - start
}

/** The mean of what `take` gives, once the code that it runs is compiled. */
export function warmMean(rehearse, take, times = 3) {
  for (let done = 0; done < REHEARSALS; done++) rehearse()
  let total = 0
  for (let done = 0; done < times; done++) total += take()
  return total / times
}

export function megabytesInUse() {
  // The second pass collects what the first one's finalisers let go.
  globalThis.gc()
  globalThis.gc()
  const { heapUsed, external } = process.memoryUsage()
  return (heapUsed + external) / 1e6
}

/** Feeds the edits to the editor, and gives the time that it took, without making the payloads. */
export function timeEdits(editor, workload, edits = workload.edits) {
  const feed = createFeed(workload, editor)
  let total = 0
  for (let from = 0; from < edits.length; from += BATCH) {
    const payloads = edits.slice(from, from + BATCH).map(feed)
    total += microseconds(() => {
      for (const payload of payloads) editor.edit(payload)
    })
  }
  return total
}

export function timeUndos(editor, count) {
  return microseconds(() => {
    for (let done = 0; done < count; done++) editor.undo()
  })
}

/** The right states after these numbers of edits, from the recipe on a plain object. */
export function expectedStates(workload, positions) {
  const wanted = new Set(positions)
  const feed = createFeed(workload)
  const state = workload.initial()
  const states = new Map([[0, JSON.stringify(state)]])
  workload.edits.forEach((edit, index) => {
    workload.recipe(state, feed(edit))
    if (wanted.has(index + 1)) states.set(index + 1, JSON.stringify(state))
  })
  return {
    check(editor, position) {
      if (JSON.stringify(editor.state()) === states.get(position)) return
      throw new Error(`The state is not the one that followed edit ${position}.`)
    },
  }
}
