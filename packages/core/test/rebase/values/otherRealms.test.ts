// A frame, a worker's port or Jest's sandbox gives values whose classes are not this realm's.
import { runInNewContext } from 'node:vm'
import { expect, it } from 'vitest'
import { exportHistory, importHistory } from '../../../src'
import { createEditor } from '../../support/editor'
import { undone } from '../support/examples'

const foreignDate = (time) => runInNewContext(`new Date(${time})`)

it('makes no entry of an equal Date from another realm', () => {
  const editor = createEditor({ due: new Date(1) }).replace({ due: foreignDate(1) })
  expect(editor.entries()).toEqual([])
  expect(editor.replace({ due: foreignDate(2) }).entries()).toHaveLength(1)
})

it('takes back your Date where they have sent an equal one', () => {
  const editor = undone({ due: null }, { due: foreignDate(1) }, { due: foreignDate(1), n: 1 })
  expect([editor.doc(), editor.conflicts()]).toEqual([{ due: null, n: 1 }, []])
})

it('finds an element without an id again by its Date', () => {
  const at = (...times) => times.map((time) => ({ at: foreignDate(time) }))
  const left = undone(at(1), at(1, 2), at(3, 2, 1, 4)).doc()
  expect(left.map(({ at }) => at.getTime())).toEqual([3, 1, 4])
})

it('merges and stores a Map and a Set from another realm', () => {
  const docOf = (keys) =>
    runInNewContext(
      `({ set: new Set('${keys}'), map: new Map([...'${keys}'].map((key) => [key, 1])) })`,
    )
  const { store } = undone(docOf('a'), docOf('ab'), docOf('abc'))
  const { set, map } = createEditor({})
    .dispatch(importHistory(exportHistory(store.getState())))
    .doc()
  expect([[...set], [...map.keys()]]).toEqual([[...'ac'], [...'ac']])
})
