import { describe, expect, it } from 'vitest'
import { jsonPatch, mergeChanges, parseMacro, recordMacro, selectChanges } from '../../../src'
import { withHistory } from '../../../src'
import { createEditor, replace } from '../../support/editor'

const DEPTH = 20_000

const inObject = (inner) => ({ inner })
const inArray = (inner) => [inner]

function nest(value, depth = DEPTH, wrap = inObject) {
  for (let level = 0; level < depth; level++) value = wrap(value)
  return value
}

/** `toEqual` would overflow the stack itself. */
function unnest(value) {
  let depth = 0
  for (; typeof value === 'object'; depth++) [value] = Object.values(value)
  return { value, depth }
}

describe.each([
  ['objects', inObject, '/inner'],
  ['arrays', inArray, '/0'],
])('jsonPatch in deeply nested %s', (_, wrap, step) => {
  const deep = (value) => nest(value, DEPTH, wrap)

  it('replaces whole what lies 200 levels deep', () => {
    const [{ op, path, value }, ...rest] = jsonPatch(deep('old'), deep('new'))
    expect([op, path, rest.length]).toEqual(['replace', step.repeat(200), 0])
    expect(unnest(value)).toEqual({ value: 'new', depth: DEPTH - 200 })
  })

  it('finds nothing to do between equal copies', () => {
    expect(jsonPatch(deep('same'), deep('same'))).toHaveLength(0)
  })

  it('adds all of a value', () => {
    const [{ value }] = jsonPatch({}, { added: deep('new') })
    expect(unnest(value)).toEqual({ value: 'new', depth: DEPTH })
  })

  it('refuses a Set at the bottom', () => {
    expect(() => jsonPatch(deep(1), deep(new Set()))).toThrow('a Set at or under')
  })
})

describe('a value in a patch', () => {
  it('is what JSON makes of it', () => {
    class Point {
      x = 1
    }
    const twice = { n: 1 }
    const added = {
      numbers: [NaN, -0, Infinity, Object(1)],
      others: [Object('a'), Object(false), new Date(0), new Point(), /a/, twice, twice, null, ''],
      blanks: [undefined, () => {}, Symbol(), new Array(2), { gone: undefined, method() {} }],
      named: { toJSON: (key) => ({ key }) },
      ['__proto__']: { own: true },
    }
    const [{ value }] = jsonPatch({}, { added })
    expect(JSON.stringify(value)).toBe(JSON.stringify(added))
    expect(value).toStrictEqual(JSON.parse(JSON.stringify(added)))
  })

  it('may not contain itself, even by way of `toJSON`', () => {
    const loop = { next: null }
    loop.next = loop
    const endless = { toJSON: () => ({ next: endless }) }
    for (const added of [loop, endless]) {
      expect(() => jsonPatch({}, { added })).toThrow('contains itself at or under "/added"')
    }
  })
})

it('lists, undoes and merges a deep change beside that of someone else', () => {
  const [base, ours] = [
    { deep: nest('old'), n: 0 },
    { deep: nest('new'), n: 0 },
  ]
  const editor = createEditor(base).replace(ours)
  expect(selectChanges(editor.store.getState(), editor.entries()[0].id)).toHaveLength(1)
  editor.dispatch(withHistory(replace({ ...ours, n: 1 }), { record: false })).undo()
  expect([unnest(editor.doc().deep).value, editor.doc().n]).toEqual(['old', 1])
  const merged = mergeChanges(base, { ...base, n: 1 }, ours)
  expect([unnest(merged.deep).value, merged.n]).toEqual(['new', 1])
})

it('records a macro as deep as `parseMacro` reads, and refuses a deeper one', () => {
  const record = (depth) => {
    const editor = createEditor()
    const recording = recordMacro(editor.store)
    editor.replace(nest('new', depth))
    return recording.stop('Deep')
  }
  expect(parseMacro(JSON.stringify(record(497))).actions).toHaveLength(1)
  for (const depth of [498, DEPTH]) expect(() => record(depth)).toThrow('nested too deeply')
})
