import { format } from 'node:util'
import * as toolkit from '@reduxjs/toolkit'
import ts from 'typescript'
import { describe, expect, it } from 'vitest'
import * as core from '../src'
import { blocksOf, fileIn } from './support/docs'
import { createEditor } from './support/editor'

const AsyncFunction = (async () => {}).constructor

/** Runs a block with fresh copies of the page's files, and gives what it printed. */
async function run(page, example) {
  const printed = []
  const items = new Map()
  const globals = {
    console: { log: (...values) => printed.push(`${format(...values)}\n`) },
    localStorage: {
      getItem: (key) => items.get(key),
      setItem: (key, text) => items.set(key, text),
      removeItem: (key) => items.delete(key),
    },
    require: (name) => packages[name] ?? load(fileIn(page, `${name.slice(2)}.ts`)).exports,
  }
  const packages = { '@backstitch/core': core, '@reduxjs/toolkit': toolkit }
  function load(code) {
    const script = ts.transpile(code, { module: 'commonjs', target: 'es2022' })
    const exports = {}
    const module = new AsyncFunction('exports', ...Object.keys(globals), script)
    return { exports, finished: module(exports, ...Object.values(globals)) }
  }
  await load(example).finished
  return printed.join('')
}

describe.each(['saved-history.md', 'macros.md', 'logbook.md'])('docs/%s', (page) => {
  it('has examples that print what it says they do', async () => {
    const blocks = blocksOf(page)
    const outputs = [...blocks.keys()].filter((index) => blocks[index].language === 'text')
    expect(outputs).not.toEqual([])
    for (const index of outputs) {
      expect(await run(page, blocks[index - 1].code)).toBe(blocks[index].code)
    }
  })
})

it('opens the export that docs/saved-history.md takes apart', () => {
  const { code } = blocksOf('saved-history.md').find(({ language }) => language === 'json')
  const editor = createEditor('').dispatch(core.importHistory(code))
  expect([editor.doc(), editor.labels(), editor.undo().doc()]).toEqual(['Hi you', ['Type'], 'Hi'])
})
