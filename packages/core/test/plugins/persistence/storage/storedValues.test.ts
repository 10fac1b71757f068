import { readFileSync } from 'node:fs'
import { fromJS, is, isImmutable } from 'immutable'
import { describe, expect, it } from 'vitest'
import { asCustom } from '../../../../src'
import { createBlankCollections } from '../../../support/collections'
import { createEditor } from '../../../support/editor'
import { after, createStorage, delayed, open } from '../../../support/storage'
import { createBlankSample } from '../../../support/stored'

const holding = (name) =>
  createStorage({
    k: readFileSync(new URL(`../../../fixtures/${name}.json`, import.meta.url), 'utf8'),
  })

describe('a stored copy', () => {
  it.each([
    ['history-v1', createBlankSample],
    ['history-v2', createBlankCollections],
  ])('such as %s gives the same states once it is written again', async (name, start) => {
    const storage = holding(name)
    const first = open(storage, {}, start())
    await first.jump(1).stop()
    const second = open(storage, {}, start())
    expect([JSON.parse(storage.items.k).version, second.status().position]).toEqual([2, 1])
    for (const position of [0, 3, 2]) {
      expect(second.jump(position).doc()).toStrictEqual(first.jump(position).doc())
    }
  })

  it('of version 1 restores the values of items that have only an `_id`', () => {
    const start = createEditor([], { restore: ['doc.*.open'] })
    const editor = open(holding('history-v1-restore-by-index'), {}, start)
    expect(editor.undo().doc()[1]).toEqual({ _id: 'b', n: 0, open: false })
    expect(editor.redo().doc()[1]).toEqual({ _id: 'b', n: 0, open: true })
  })
})

it("takes no item's number in `_id` for another's index", () => {
  const editor = createEditor(
    { n: 0, rows: [{ _id: 0, open: true }] },
    { restore: ['doc.rows.*.open'] },
  )
  editor.edit((doc) => doc.n++).theirs((doc) => (doc.rows = [{ _id: 7, open: false }]))
  expect(editor.undo().doc()).toEqual({ n: 0, rows: [{ _id: 7, open: false }] })
})

const immutable = asCustom({ toPlain: (value) => value.toJS(), fromPlain: fromJS })
const KEYS = [{ x: 0 }, { x: 1 }, { x: 2 }]
const rows = (list) => list.map((n, id) => ({ id, n, hover: 'secret' }))

describe.each([
  ['a Map', (list) => new Map(list.map((row) => [`k${row.id}`, row])), {}],
  ['a Map with objects for keys', (list) => new Map(list.map((row) => [KEYS[row.id], row])), {}],
  ['a Set', (list) => new Set(list), {}],
  ['an Immutable.js List', (list) => fromJS(list), { schema: { doc: immutable } }],
  [
    'Immutable.js items',
    (list) => list.map((row) => fromJS(row)),
    { schema: { 'doc.*': immutable } },
  ],
])('%s with an `ignore` path inside', (_, make, schema) => {
  const start = () => createEditor(make(rows([0])), { ignore: ['doc.*.hover'], ...schema })
  const states = [[0], [1, 2, 3], [1, 5, 3], [1]]
  const work = (editor) => states.slice(1).forEach((list) => editor.replace(make(rows(list))))
  const numbers = (editor) => [...editor.doc().values()].map((row) => row.n ?? row.get('n'))
  const kinds = (doc) => [doc.constructor, isImmutable([...doc.values()][0])]

  it('is stored without the ignored values, and undone and redone after a reload', async () => {
    const storage = await after(work, {}, start())
    expect(storage.items.k).not.toContain('secret')
    const editor = open(storage, {}, start())
    for (const position of [3, 2, 0, 1, 3]) {
      expect(numbers(editor.jump(position))).toEqual(states[position])
      expect(kinds(editor.doc())).toEqual(kinds(start().doc()))
    }
    expect(editor.errors).toEqual([])
  })

  it('is not written again while nothing changes', async () => {
    const storage = await after(work, {}, start())
    await open(storage, {}, start()).flush()
    expect(storage.setItem).not.toHaveBeenCalled()
  })
})

it('stores a typed array that is a view of a larger buffer', async () => {
  const view = (...cells) => new Float32Array([9, ...cells, 9]).subarray(1, -1)
  const start = () => createEditor(view(0, 0))
  const storage = await after((editor) => editor.replace(view(0, 1.5, NaN)), {}, start())
  const editor = open(storage, {}, start())
  expect([...editor.doc()]).toEqual([0, 1.5, NaN])
  expect(editor.undo().doc()).toEqual(new Float32Array(2))
})

describe('an asCustom instance', () => {
  const options = { schema: { doc: immutable }, ignore: ['doc.hover'] }
  const start = () => createEditor(fromJS({ a: 0, b: 0, hover: 'today' }), options)
  const set = (key, value) => (editor) => editor.replace(editor.doc().set(key, value))

  it('takes an edit made before `ready` on top, and keeps its ignored value', async () => {
    const slow = delayed(await after(set('a', 1), {}, start()))
    const editor = set('b', 2)(open(slow, {}, start()))
    slow.answer()
    await editor.ready
    expect(is(editor.doc(), fromJS({ a: 1, b: 2, hover: 'today' }))).toBe(true)
    expect(editor.jump(0).doc().toJS()).toEqual({ a: 0, b: 0, hover: 'today' })
  })

  it('is in its plain form for `migrate` and `validate`', async () => {
    const seen = []
    const migrate = ({ doc }) => (seen.push(doc), { doc: { c: doc.a } })
    const validate = ({ doc }) => seen.push(doc)
    const storage = await after(set('a', 1), {}, start())
    const editor = open(storage, { version: 1, migrate, validate }, start())
    await editor.ready
    expect(seen).toStrictEqual([{ a: 1, b: 0 }, { c: 1 }])
    expect(editor.doc().toJS()).toEqual({ c: 1, hover: 'today' })
  })
})

it('gives `migrate` the `include` values that lie inside a Map', async () => {
  const start = () => createEditor(new Map(), { ignore: ['doc.*.open'] })
  const include = ['doc.*.open']
  const doc = new Map([['a', { n: 1, open: true }]])
  const storage = await after((editor) => editor.replace(doc), { include }, start())
  expect(open(storage, { include }, start()).doc()).toEqual(doc)
  const editor = open(storage, { include, version: 1, migrate: (state) => state }, start())
  await editor.ready
  expect(editor.doc()).toEqual(doc)
})
