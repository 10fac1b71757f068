/**
 * The five promises of docs/conflicts.md, checked against a model that shares nothing with the
 * engine. A *model* (see `model/models.ts`) holds a document in a form of its own, edits it,
 * and judges the outcome of a step. A *shape* writes that document as an app would, and reads it
 * back. `model/play.ts` takes a store through a random scenario and has each step judged.
 */
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { runs } from '../support/arbitraries'
import { inSteps, models, trees } from './model/models'
import { play } from './model/play'
import { scenarios } from './model/scenarios'
import { playText, textModels, textSessions } from './model/text/play'

function check(model, count) {
  const property = fc.property(scenarios(model.edits), (scenario) => play(model, scenario))
  fc.assert(property, { ...runs(count), includeErrorInReport: true })
}

/** Overwriting gives up their edits, so only the first two promises are left to judge. */
function overwriting(model) {
  const firstTwo = (broken) => [...broken].filter((line) => /^promise [12]:/.test(line))
  return {
    ...model,
    options: () => ({ ...model.options?.(), onConflict: 'overwrite' }),
    brokenPromises: (step) => firstTwo(model.brokenPromises(step)),
    brokenByRollback: (gesture) => firstTwo(model.brokenByRollback(gesture)),
    leftAlone: () => [],
  }
}

// No time limit, since RUNS may ask for any number of cases.
describe('undo, redo, revert and rollback', { timeout: 0 }, () => {
  it.each(models)('keep the five promises and the round trip on %s', (_, model) =>
    check(model, 300),
  )

  it.each(models)('keep them when an entry has several steps, on %s', (_, model) =>
    check(inSteps(model), 100),
  )

  it.each(trees)('lose and invent nothing when they overwrite on %s', (_, model) =>
    check(overwriting(model), 100),
  )
})

describe('running text', { timeout: 0 }, () => {
  it.each(textModels)('loses your characters and only those, in %s', (_, model) => {
    const [options, endings] = [runs(300), []]
    fc.assert(
      fc.property(textSessions, (steps) => void endings.push(playText(model, steps))),
      { ...options, includeErrorInReport: true },
    )
    // Few sessions may end early, or the property would prove little.
    expect(endings.filter(Boolean).length).toBeGreaterThan(0.6 * options.numRuns)
  })
})
