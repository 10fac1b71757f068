import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { HistoryFormatError, importHistory, selectChanges, switchBranch } from '../../../src'
import { runs } from '../../support/arbitraries'
import { createCollections } from '../../support/collections'
import { createEditor } from '../../support/editor'
import { copy, createBlankSample, createSample, exported, refusal } from '../../support/stored'
import { branchesOf, createBlankTree, createTree, outline } from '../../support/trees'

const sample = exported(createSample())

/** The sample with one part of its JSON replaced. `undefined` removes the part. */
function damage(path, replacement, text = sample) {
  const json = JSON.parse(text)
  const parent = path.slice(0, -1).reduce((each, key) => each[key], json)
  if (Array.isArray(parent) && replacement === undefined) parent.splice(path.at(-1), 1)
  else parent[path.at(-1)] = replacement
  return JSON.stringify(json)
}

function pathsIn(json) {
  return Object.entries(typeof json === 'object' && json ? json : {}).flatMap(([key, part]) => [
    [key],
    ...pathsIn(part).map((path) => [key, ...path]),
  ])
}

/** Either the text loads into a history that works, or it is refused and the store is untouched. */
function expectSafe(text) {
  const editor = createBlankSample().add('mine')
  const before = editor.store.getState()
  try {
    editor.dispatch(importHistory(text))
  } catch (error) {
    expect(error).toBeInstanceOf(HistoryFormatError)
    expect(editor.store.getState()).toBe(before)
    return 'refused'
  }
  for (const { id } of editor.entries()) selectChanges(editor.store.getState(), id)
  editor.jump(0).jump(editor.status().length).jump(0)
  expect(Object.keys(editor.store.getState().ui).filter((key) => key !== 'selection')).toEqual([])
  expect(copy(editor, createBlankSample()).status()).toEqual(editor.status())
  return 'loaded'
}

describe('a damaged history', () => {
  it('is refused as truncated wherever it is cut', () => {
    for (let end = 1; end < sample.length; end++) {
      expect(refusal(() => importHistory(sample.slice(0, end))).message).toContain('truncated')
    }
  })

  it.each([
    ['', sample],
    [' in Maps, Sets and typed arrays', exported(createCollections())],
  ])('always loads soundly or is refused, whichever single value is changed%s', (_, text) => {
    const replacement = fc.oneof(
      fc.integer({ min: -8, max: 40 }),
      fc.constantFrom(undefined, null, 0.5, 2 ** 32, true, '', 'ui', '__proto__', 'length'),
      fc.constantFrom([], {}, [[]], [[0, 0, 'x']], [[0, 1, [0]]], [['ui', 1]], [[0, null]]),
      fc.jsonValue({ maxDepth: 2 }),
    )
    const outcomes = new Set()
    const paths = fc.constantFrom(...pathsIn(JSON.parse(text)))
    const property = fc.property(paths, replacement, (path, part) => {
      outcomes.add(expectSafe(damage(path, part, text)))
    })
    fc.assert(property, runs(1500))
    expect([...outcomes].sort()).toEqual(['loaded', 'refused'])
  })

  const inScope = (path, part) => damage(['scopes', 0, ...path], part)
  const newestChange = (change) => inScope(['past', 'entries', 0, 2, 0, 0], [['doc', change]])
  const [scope] = JSON.parse(sample).scopes

  it.each([
    ['syntax', 'is empty', ' \n'],
    ['syntax', 'is not JSON', '<!doctype html>'],
    ['syntax', 'is not JSON', `${sample}}`],
    ['syntax', 'UTF-16', Buffer.from(`\uFEFF${sample}`, 'utf16le').toString()],
    ['syntax', 'wrong encoding', Buffer.from(sample, 'latin1').toString()],
    ['syntax', 'as a string', JSON.parse(sample)],
    ['foreign', 'not a saved history', 'null'],
    ['foreign', 'not a saved history', '{"name":"app","version":1}'],
    ['version', 'newer format, version 3', damage(['version'], 3)],
    ['damaged', 'no valid version', damage(['version'], undefined)],
    ['damaged', 'a scope is there twice', damage(['scopes', 1], scope)],
    ['damaged', 'saved point lies beyond', inScope(['saved'], 5)],
    ['damaged', 'a value is missing', newestChange(999)],
    ['damaged', 'two texts', inScope(['past', 'drift', 'trail', 0, 2, 0, 0], 0)],
    ['damaged', 'in entry 1 of the past, in the scope "main"', newestChange([[0, 0, 'x']])],
    ['damaged', 'does not fit', newestChange([['note', [[0, 99, '']]]])],
    ['damaged', 'does not fit', newestChange([['items', [[3, 0]]]])],
    ['damaged', 'does not fit', newestChange([['items', [[0, null]]]])],
    ['damaged', 'does not fit', newestChange([['items', [['length', 0]]]])],
    ['damaged', 'does not fit', newestChange([['__proto__', [['polluted', 0]]]])],
    ['damaged', 'does not fit', newestChange([['constructor', [['prototype', 0]]]])],
  ])('is refused for %s: %s', (problem, cause, text) => {
    const error = refusal(() => importHistory(text))
    expect([error.problem, error.message]).toEqual([problem, expect.stringContaining(cause)])
  })

  it('touches no prototype, whichever key is turned into `__proto__`', () => {
    const words = [...sample.matchAll(/"\w+"/g)]
    for (const { 0: word, index } of words) {
      expectSafe(`${sample.slice(0, index)}"__proto__"${sample.slice(index + word.length)}`)
    }
    expect([Object.keys(Object.prototype), Object.keys(Array.prototype)]).toEqual([[], []])
    const text = newestChange([['__proto__', 0]]).replace('"gap":[', '"gap":null,"was":[')
    const doc = createBlankSample().dispatch(importHistory(text)).undo().doc()
    expect(Object.getPrototypeOf(doc)).toBe(Object.prototype)
    expect(Object.keys(doc)).toContain('__proto__')
  })
})

describe('a damaged tree', () => {
  const tree = exported(createTree())
  const inScope = (path, part) => damage(['scopes', 0, ...path], part, tree)

  it.each([
    ['"branches" is not a list', inScope(['branches'], {})],
    ['branch 1 is not an object', inScope(['branches', 0], 7)],
    ['there are no entries, in branch 1', inScope(['branches', 0, 'entries'], [])],
    ['a branch is missing, in branch 1', inScope(['branches', 0, 'parent'], 2)],
    ['fork from each other in a circle', inScope(['branches', 1, 'parent'], 0)],
    ['the fork lies beyond the last entry, in branch 2', inScope(['branches', 1, 'fork'], 3)],
    [
      'does not fit the state, in entry 1 of branch 2',
      inScope(['branches', 1, 'entries', 0, 2, 0, 0], [['doc', [[0, 0, 'x']]]]),
    ],
    ['the checkpoint "aside" lies beyond', inScope(['checkpoints', 1, 'height'], 2)],
    ['a checkpoint is there twice', inScope(['checkpoints', 1, 'name'], 'first')],
    ['the saved point lies beyond', inScope(['savedOnBranch', 'height'], 3)],
    ['two saved points', inScope(['saved'], 0)],
    ["an entry's meta is missing", inScope(['past', 'entries', 0, 4], 99)],
  ])('is refused: %s', (cause, text) => {
    const error = refusal(() => importHistory(text))
    expect([error.problem, error.message]).toEqual(['damaged', expect.stringContaining(cause)])
  })

  it('always loads soundly or is refused, whichever single value is changed', () => {
    const outcomes = new Set()
    for (const path of pathsIn(JSON.parse(tree))) {
      for (const part of [undefined, null, 0, 1, 2, -1, 'x', [], {}]) {
        outcomes.add(tourOrRefusal(damage(path, part, tree)))
      }
    }
    expect([...outcomes].sort()).toEqual(['loaded', 'refused'])
  })

  function tourOrRefusal(text) {
    const editor = createBlankTree()
    try {
      editor.dispatch(importHistory(text))
    } catch (error) {
      expect(error).toBeInstanceOf(HistoryFormatError)
      return 'refused'
    }
    expect(outline(copy(editor, createBlankTree()))).toEqual(outline(editor))
    for (let turn = 0; turn < 3; turn++) {
      for (const { id } of branchesOf(editor).slice(0, 1)) editor.dispatch(switchBranch(id)).jump(0)
    }
    return 'loaded'
  }
})

describe('the limits', () => {
  const nested = (levels) => Array.from({ length: levels }).reduce((inner) => [inner], 0)

  it('let 500 levels through, and keep an export from writing what could not be read', () => {
    expect(copy(createEditor(nested(499)), createEditor()).doc()).toEqual(nested(499))
    expect(refusal(() => exported(createEditor(nested(500)))).message).toContain('500 levels')
  })

  it('hold in a process with 256 MB of memory', () => {
    const script = fileURLToPath(new URL('../../support/oversized.js', import.meta.url))
    const output = execFileSync(process.execPath, ['--max-old-space-size=256', script])
    const [large, deep] = [/too large.*100 MB/, /too deeply.*500 levels/].map((cause) =>
      expect.stringMatching(cause),
    )
    expect(JSON.parse(output)).toEqual({
      'a long history': large,
      'a long macro': large,
      'deep JSON': deep,
      'a value of 501 levels': deep,
      'a value of 200,000 levels': deep,
      'a value that doubles 100 times': large,
      'an array of 4 billion holes': expect.stringContaining('Sparse array'),
    })
  })
})
