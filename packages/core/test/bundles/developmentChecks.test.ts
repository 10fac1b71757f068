import { createRequire } from 'node:module'
import { expect, it } from 'vitest'
import { bundleOf } from '../support/bundle'

const NAMES = ['undoHistory', 'command', 'withHistory', 'mergeChanges']
const MESSAGES = [
  'nothing to track',
  'circular import',
  'takes a plain action',
  'An instance is one',
  'given as middleware',
  'is never used',
]

it.each([
  ['production', []],
  ['development', MESSAGES],
])('a %s bundle holds the messages %j', async (mode, expected) => {
  const { code } = await bundleOf(NAMES, {}, mode)
  expect(MESSAGES.filter((message) => code.includes(message))).toEqual(expected)
})

it('a development bundle checks options in a browser, which has no `process`', async () => {
  const { code } = await bundleOf(NAMES, { format: 'cjs' }, 'development')
  const exports = {}
  new Function('exports', 'require', 'process', code)(exports, createRequire(import.meta.url))
  expect(() => exports.undoHistory({})).toThrow('nothing to track')
})
