// These show that the benchmark runs and can tell right from wrong. None looks at a time.
import { describe, expect, it } from 'vitest'
import { contenders } from '../contenders.js'
import { documents } from '../measures/documents.js'
import { editAndUndo } from '../measures/editAndUndo.js'
import { pendingCalls } from '../measures/pendingCalls.js'
import { stored } from '../measures/stored.js'
import { unrecorded } from '../measures/unrecorded.js'
import { withBranches } from '../measures/withBranches.js'
import { createTextarea } from '../traces.js'

const typing = { shape: 'text', trace: 'absent', traces: '.', count: 600 }
const rows = { shape: 'list', size: 5, count: 30, limit: 10, passes: 3 }
const figures = (...names) => Object.fromEntries(names.map((name) => [name, expect.any(Number)]))

describe('edits and undos', () => {
  const peers = ['backstitch', 'base', 'redux-undo', 'zundo', 'travels', 'immer']

  it.each(peers)('of %s are right up to the limit', (contender) => {
    expect(editAndUndo({ contender, ...rows })).toMatchObject(figures('edit', 'undo', 'memory'))
  })

  it.each([...peers, 'yjs'])('of %s are right on seeded typing', (contender) => {
    expect(editAndUndo({ contender, ...typing })).toMatchObject(figures('edit', 'undo', 'memory'))
  })

  it.each(peers)('of %s are right when a limited history of typing is refilled', (contender) => {
    const job = { contender, ...typing, limit: 10, passes: 3 }
    expect(editAndUndo(job)).toMatchObject(figures('edit', 'undo', 'memory'))
  })

  it.each([
    ['does not undo', (workload) => ({ ...contenders.backstitch(workload), undo() {} })],
    ['does not edit', (workload) => ({ ...contenders.backstitch(workload), edit() {} })],
    ['keeps one entry too few', (workload) => contenders.backstitch({ ...workload, limit: 9 })],
  ])('are refused from a contender that %s', (_, create) => {
    expect(() => editAndUndo(rows, create)).toThrow('The state is not the one')
  })
})

describe('the measures of Backstitch alone pass their own checks', () => {
  it.each(['rows', 'text'])('under unrecorded changes to %s', (stream) => {
    expect(unrecorded({ stream, count: 3000 })).toEqual(figures('early', 'late'))
  })

  it('with a history for each document', () => {
    expect(documents({ contender: 'backstitch', size: 5, count: 20 })).toEqual(figures('edit'))
  })

  it('with branches', () => {
    expect(withBranches({ kept: 3, count: 20 })).toEqual(figures('edit'))
    expect(withBranches({ forks: 30 })).toEqual(figures('early', 'late'))
  })

  it('with calls that pile up', async () => {
    const names = ['queue', 'refresh', 'store', 'load', 'send']
    expect(await pendingCalls({ count: 30 })).toEqual(figures(...names))
  })

  it('after an export and an import', () => {
    expect(stored(typing)).toMatchObject({ entries: 600 })
  })
})

it('turns splices into whole texts', () => {
  const type = createTextarea()
  const edits = [
    [[0, 0, 'a stitch']],
    [
      [8, 0, ' in time'],
      [0, 2, 'back'],
    ],
    [[10, 8, '']],
  ]
  expect(edits.map(type)).toEqual(['a stitch', 'backstitch in time', 'backstitch'])
})
