/**
 * The five promises of docs/conflicts.md, checked against a model that shares nothing with the
 * engine. A *model* (`model/tree`, `model/grid`) holds a document in a form of its own, edits it,
 * and judges the outcome of a step. A *shape* writes that document as an app would, and reads it
 * back. `model/play.ts` takes a store through a random scenario and has each step judged.
 */
import fc from 'fast-check'
import { describe, it } from 'vitest'
import { command } from '../../src'
import { runs } from '../support/arbitraries'
import { gridModel } from './model/grid/model'
import { gridShapes } from './model/grid/shapes'
import { play } from './model/play'
import { scenarios } from './model/scenarios'
import { treeModel } from './model/tree/model'
import { treeShapes } from './model/tree/shapes'

const modelsOf = (shapes, modelOf) =>
  Object.entries(shapes).map(([name, shape]) => [name, modelOf(shape)])
const trees = modelsOf(treeShapes, treeModel)
const grids = modelsOf(gridShapes, gridModel)

function check(model, count) {
  const property = fc.property(scenarios(model.edits), (scenario) => play(model, scenario))
  fc.assert(property, { ...runs(count), includeErrorInReport: true })
}

/** Overwriting gives up their edits, so only the first two promises are left to judge. */
function overwriting(model) {
  const firstTwo = (broken) => [...broken].filter((line) => /^promise [12]:/.test(line))
  return {
    ...model,
    options: () => ({ onConflict: 'overwrite' }),
    brokenPromises: (step) => firstTwo(model.brokenPromises(step)),
    brokenByRollback: (gesture) => firstTwo(model.brokenByRollback(gesture)),
    leftAlone: () => [],
  }
}

/** Each edit is an action of its own, and its effect keeps it a step of its own within the entry. */
function inSteps(model) {
  const commands = [command('set', { effect() {} })]
  return { ...model, editsInSteps: true, options: () => ({ ...model.options?.(), commands }) }
}

// No time limit, since RUNS may ask for any number of cases.
describe('undo, redo, revert and rollback', { timeout: 0 }, () => {
  it.each([...trees, ...grids])('keep the five promises and the round trip on %s', (_, model) =>
    check(model, 300),
  )

  it.each([...trees, ...grids])('keep them when an entry has several steps, on %s', (_, model) =>
    check(inSteps(model), 100),
  )

  it.each(trees)('lose and invent nothing when they overwrite on %s', (_, model) =>
    check(overwriting(model), 100),
  )
})
