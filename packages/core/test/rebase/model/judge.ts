import { inspect } from 'node:util'

/** Fails with the broken promises, and the documents that show it. */
export function refuse(model, title, broken, docs) {
  if (broken.length === 0) return
  const lines = Object.entries(docs).map(([name, doc]) => `${name.padEnd(8)}${model.print(doc)}`)
  throw new Error([`${title}: ${broken.join('; ')}`, ...lines].join('\n  '))
}

export function readResult(model, app, title, docs) {
  try {
    return app.readBack()
  } catch (error) {
    const state = inspect(app.state(), { depth: null, breakLength: Infinity, compact: true })
    refuse(model, title, [`promise 2: ${error.message} in ${state}`], docs)
  }
}

/**
 * Judges an action that tried to take back some entries, in that order. All but the last were
 * dropped, which is right only if leaving the document as it was keeps the promises.
 */
export function judge(model, app, title, entries, conflicts) {
  const now = app.doc()
  const states = entries.map(({ before, after }) => ({ before, after, now }))
  const result = readResult(model, app, title, states.at(-1))
  const steps = states.map((step) => ({ ...step, result: step === states.at(-1) ? result : now }))
  for (const step of steps) refuse(model, title, [...model.brokenPromises(step)], step)

  if (conflicts.length === 0) {
    for (const step of steps) {
      const unreported = [...model.leftAlone(step)].map((what) => `promise 5: ${what}, unreported`)
      refuse(model, title, unreported, step)
    }
  } else if (steps.every(model.isUndisputed)) {
    refuse(model, title, [`promise 5: ${conflicts} is no conflict`], steps.at(-1))
  }
}
