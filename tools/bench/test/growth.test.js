// These show that the suite runs. None looks at a time.
import { expect, it } from 'vitest'
import { growth } from '../measures/growth.js'
import { isMeasured, isMet } from '../report/targets.js'
import { jobs, targets } from '../suites/growth.js'

it('gives a figure for every target', async () => {
  const results = new Map()
  for (const job of jobs) results.set(job.id, await growth({ ...job, size: 20, rehearsalSize: 2 }))
  expect(targets(results).filter((target) => !isMeasured(target))).toEqual([])
})

it('holds the time at the larger size against 15 times that at the smaller', () => {
  const results = new Map([
    ['growth/squash-300', { squash: 2, squashAndDrop: 2 }],
    ['growth/squash-3000', { squash: 30, squashAndDrop: 32 }],
  ])
  const measured = targets(results).filter(isMeasured)
  expect(measured.map((each) => [each.value, isMet(each)])).toEqual([
    [15, true],
    [16, false],
  ])
})
