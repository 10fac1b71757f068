import fc from 'fast-check'
import { applyPatch } from 'fast-json-patch'
import { describe, expect, it } from 'vitest'
import { jsonPatch, subscribeToHistory } from '../../../src'
import { mutate, mutation, runs, value } from '../../support/arbitraries'
import { createEditor } from '../../support/editor'

const asJson = (data) => JSON.parse(JSON.stringify(data) ?? 'null')
const applied = (copy, patch) => applyPatch(copy, asJson(patch), true).newDocument

/** fast-json-patch refuses the key `__proto__`. One that needs escaping takes its place. */
function withSafeKeys(data) {
  if (Array.isArray(data)) return data.map(withSafeKeys)
  if (typeof data !== 'object' || data === null) return data
  const entries = Object.entries(data)
  return Object.fromEntries(entries.map(([key, part]) => [safeKey(key), withSafeKeys(part)]))
}
const safeKey = (key) => (key === '__proto__' ? '~1/a~' : key)
const anyValue = value.map(withSafeKeys)
const anyEdit = mutation.map((edit) => ({ ...withSafeKeys(edit), key: safeKey(edit.key) }))

describe('a copy that fast-json-patch keeps', () => {
  it('goes from any value to any other', () => {
    const property = fc.property(anyValue, anyValue, (before, after) => {
      expect(applied(asJson(before), jsonPatch(before, after))).toEqual(asJson(after))
    })
    fc.assert(property, runs(500))
  })

  it('follows any shuffle of a list, with twins, arrivals and departures', () => {
    const list = fc.array(fc.oneof(fc.nat(6), fc.record({ id: fc.nat(9), n: fc.nat(1) })))
    const property = fc.property(list, list, (before, after) => {
      expect(applied(asJson(before), jsonPatch(before, after))).toEqual(asJson(after))
    })
    fc.assert(property, runs(500))
  })

  it('stays in step with the events of edits, undos, jumps, reverts and rollbacks', () => {
    const verb = fc.constantFrom('edit', 'edit', 'undo', 'redo', 'jump', 'revert', 'cancel')
    const steps = fc.array(fc.tuple(verb, anyEdit, fc.nat()), { minLength: 5, maxLength: 25 })
    const property = fc.property(anyValue, steps, (start, steps) => {
      const editor = createEditor({ start, list: [{ id: 1 }, { id: 2 }, 3] })
      let copy = asJson(editor.doc())
      subscribeToHistory(editor.store, ({ previousState, state }) => {
        copy = applied(copy, jsonPatch(previousState.doc, state.doc))
      })
      for (const [verb, edit, n] of steps) {
        const { length, position } = editor.status()
        if (verb === 'edit') editor.replace(mutate(editor.doc(), edit))
        else if (verb === 'cancel') editor.begin().replace(mutate(editor.doc(), edit)).cancel()
        else if (verb === 'jump') editor.jump(n % (length + 1))
        else if (verb !== 'revert') editor[verb]()
        else if (position > 0) editor.revert(n % position)
        expect(copy).toEqual(asJson(editor.doc()))
      }
    })
    fc.assert(property, runs(150))
  })
})

describe.each([
  ['with ids', (n) => ({ id: `item${n}` })],
  ['without ids', (n) => ({ n })],
  ['of numbers', (n) => n],
])('in a long list %s', (_, item) => {
  const list = Array.from({ length: 500 }, (_, n) => item(n))
  const index = fc.nat(list.length - 1)

  it('a move is one operation', () => {
    const property = fc.property(index, index, (from, to) => {
      const moved = structuredClone(list.toSpliced(from, 1).toSpliced(to, 0, list[from]))
      expect(jsonPatch(list, moved).map(({ op }) => op)).toEqual(from === to ? [] : ['move'])
    })
    fc.assert(property, runs(30))
  })

  it('an insertion and a removal are one each', () => {
    const longer = list.toSpliced(3, 0, item(-1))
    expect(jsonPatch(list, longer)).toEqual([{ op: 'add', path: '/3', value: item(-1) }])
    expect(jsonPatch(longer, list)).toEqual([{ op: 'remove', path: '/3' }])
  })
})

it('edits a moved item in its new place', () => {
  const [a, b, c] = ['a', 'b', 'c'].map((id) => ({ id, x: 0 }))
  expect(jsonPatch([a, b, c], [b, c, { ...a, x: 1 }])).toEqual([
    { op: 'move', from: '/0', path: '/2' },
    { op: 'replace', path: '/2/x', value: 1 },
  ])
})

it('reads values as JSON does', () => {
  const before = { gone: 1, never: undefined, same: new Date(0), day: new Date(0), list: [null] }
  const after = { gone: undefined, same: new Date(0), day: new Date(1), list: [undefined] }
  expect(jsonPatch(before, after)).toEqual([
    { op: 'remove', path: '/gone' },
    { op: 'replace', path: '/day', value: '1970-01-01T00:00:00.001Z' },
  ])
})

it('shares nothing with frozen state, so that a patch can be applied in place', () => {
  const [first, second] = [1, 2].map((x) => ({ shape: Object.freeze({ x }) }))
  const patch = [...jsonPatch({}, first), ...jsonPatch(first, second)]
  expect(applyPatch({}, patch).newDocument).toEqual(second)
})

it('refuses what JSON would lose, unless that is unchanged', () => {
  const tags = new Set(['a'])
  expect(jsonPatch({ tags, n: 0 }, { tags, n: 1 })).toHaveLength(1)
  expect(() => jsonPatch({ tags }, { tags: new Set() })).toThrow('a Set at or under "/tags"')
  expect(() => jsonPatch([], [{ byId: new Map() }])).toThrow('a Map at or under "/0"')
})
