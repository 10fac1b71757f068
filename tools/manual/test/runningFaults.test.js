// Shows that running.test.js would fail, on blocks that are faulty on purpose.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { afterAll, describe, expect, it } from 'vitest'
import { blocksOf } from './examples.js'
import { parsePage } from './pages.js'
import { setUpRunner, WAYS } from './run/runners.js'

// Stands in for a server that no block should reach.
const elsewhere = createServer((_, response) => response.end()).listen(0, '127.0.0.1')
let connections = 0
elsewhere.on('connection', () => connections++)
await once(elsewhere, 'listening')
afterAll(() => void elsewhere.close())

const IS_DEVELOPMENT = `process.env.NODE_ENV !== 'production' // → true`
const FAULTS = {
  persist: `
    import { configureStore } from '@reduxjs/toolkit'
    import { persistReducer, persistStore } from 'redux-persist'
    import storage from 'redux-persist/lib/storage'
    const reducer = persistReducer({ key: 'root', storage }, (state = {}) => state)
    persistStore(configureStore({ reducer, middleware: () => [] }))`,
  patch: `
    import { applyPatch } from 'fast-json-patch'
    export const apply = (patch) => applyPatch({}, patch)`,
  unequal: `
    Array.of(1) // → ['1']
    new Set([1]) // → new Set([2])
    new Map([[1, 2]]) // → new Map([[1, 3]])
    new Date(1) // → new Date(2)
    Object({ a: null }) // → {}
    new Set([1, 2]) // → new Set([2, 1])
    Object({ a: 1, b: 2, c: undefined }) // → { b: 2, a: 1 }`,
  unreached: `
    export function never() {
      1 + 1 // → 2
    }`,
  rejects: `Promise.reject(new Error('Late'))`,
  logs: `console.error('Logged')`,
  misspelt: `localStorrage.clear()`,
  requests: `await fetch('http://127.0.0.1:${elsewhere.address().port}').catch(() => {})`,
  stores: `
    localStorage.length // → 0
    localStorage.setItem('left', 'behind')`,
  development: IS_DEVELOPMENT,
}
const fence = (name, code) => `\`\`\`ts\n// ${name}.ts\n${code}\n\`\`\``
const markdown = [
  ...Object.entries(FAULTS).map(([name, code]) => fence(name, code)),
  'This holds in development.',
  fence('announced', IS_DEVELOPMENT),
].join('\n\n')

describe.each(WAYS)('the check under %s', (way) => {
  const { problemsIn } = setUpRunner(way, blocksOf(parsePage('faults', markdown)))
  const check = (name) => problemsIn(`faults, ${name}.ts`)
  const saying = (...texts) => texts.map((text) => expect.stringContaining(text))

  it("fails on redux-persist's own storage", async () => {
    const problem = way === 'Node' ? 'ERR_UNSUPPORTED_DIR_IMPORT' : 'getItem is not a function'
    expect(await check('persist')).toEqual(saying(problem))
  })

  it('fails on a named import from fast-json-patch, in Node alone', async () => {
    const problems = way === 'Node' ? saying("Named export 'applyPatch' not found") : []
    expect(await check('patch')).toEqual(problems)
  })

  it('fails on the claims that toEqual would', async () => {
    const lines = saying('Array.of(1)', 'Set([1])', 'Map([[1, 2]])', 'Date(1)', '{ a: null }')
    expect(await check('unequal')).toEqual(lines)
  })

  it.each([
    ['a claim that is never reached', 'unreached', 'never runs'],
    ['a rejection that nothing handles', 'rejects', 'Late'],
    ['an error on the console', 'logs', 'Logged'],
    ['a global that no browser has either', 'misspelt', 'localStorrage is not defined'],
  ])('fails on %s', async (_, name, text) => {
    expect(await check(name)).toEqual(saying(text))
  })

  it('fails on a request, even a caught one, and does not let it out', async () => {
    expect((await check('requests')).join()).toMatch(/Content Security Policy|open a connection/)
    expect(connections).toBe(0)
  })

  it('passes a block that needs a browser, whatever the last one stored', async () => {
    expect([await check('stores'), await check('stores')]).toEqual([[], []])
  })

  it('holds a claim to the production build, unless the page says "in development"', async () => {
    expect(await check('development')).toEqual(way === 'vite build' ? saying('it is false') : [])
    expect(await check('announced')).toEqual([])
  })
})
