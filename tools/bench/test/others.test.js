// These show that the suite runs and can tell right from wrong. None looks at a time.
import { describe, expect, it } from 'vitest'
import { createRtkStore } from '../contenders.js'
import { bulkUndo } from '../measures/bulkUndo.js'
import { gridLine } from '../measures/gridLine.js'
import { longJump } from '../measures/longJump.js'
import { pixelEdits } from '../measures/pixelEdits.js'
import { sharedGesture } from '../measures/sharedGesture.js'
import { isMeasured, isMet } from '../report/targets.js'
import { jobs, targets } from '../suites/others.js'

const measures = { bulkUndo, gridLine, longJump, pixelEdits, sharedGesture }
const small = jobs.map((job) => ({ ...job, size: 50, count: 10, side: 5 }))
const withHistories = small.filter(({ contender }) => contender !== 'bare')

const createWithoutHistory = (workload) => createRtkStore(workload)

/** Goes back to the start at any step back, so that others' changes go too. */
function createForgetful(workload) {
  const goesBack = ({ type }) => /\/(undo|jump|cancelTransaction)$/.test(type)
  const wrap = (reducer) => (state, action) => reducer(goesBack(action) ? undefined : state, action)
  return createRtkStore(workload, { wrap })
}

describe('the measures', () => {
  it.each(small)('give every figure that the targets of $id need', (job) => {
    const figures = measures[job.measure](job)
    const ofThisMeasure = jobs.filter(({ measure }) => measure === job.measure)
    const results = new Map(ofThisMeasure.map(({ id }) => [id, figures]))
    expect(Object.values(figures).every(Number.isFinite)).toBe(true)
    expect(targets(results).filter(isMeasured)).not.toEqual([])
  })

  it.each(withHistories)('refuse a store that takes nothing back in $id', (job) => {
    expect(() => measures[job.measure](job, createWithoutHistory)).toThrow('left the wrong')
  })

  it.each(small.filter((job) => job.beside || job.shared || job.measure === 'sharedGesture'))(
    "refuse a store that loses others' changes in $id",
    (job) => {
      expect(() => measures[job.measure](job, createForgetful)).toThrow('left the wrong')
    },
  )
})

it('holds each figure against its target', () => {
  const results = new Map([
    ['others/sort-ignore-100000', { undo: 160_000 }],
    ['others/sort-ignore-10000', { undo: 10_000 }],
    ['others/jump-shared', { jump: 90_000 }],
    ['others/jump-alone', { jump: 10_000 }],
    ['others/gesture', { early: 1, late: 1.25, cancel: 17_000 }],
    ['others/grid-flat/backstitch', { edit: 3500 }],
    ['others/grid-flat/bare', { edit: 2000 }],
    ['others/pixels', { memory: 50 }],
  ])
  const verdicts = targets(results)
    .filter(isMeasured)
    .map((each) => [each.value, isMet(each)])
  expect(verdicts).toEqual([
    [16, false],
    [9, true],
    [0.25, true],
    [17, false],
    [1.5, true],
    [50, false],
  ])
})
