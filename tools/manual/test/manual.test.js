import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import * as core from '@backstitch/core'
import * as middleware from '@backstitch/core/zustand'
import * as hooks from '@backstitch/react'
import * as inspector from '@backstitch/react/inspector'
import { describe, expect, it } from 'vitest'
import { makeReference, referenceFile } from '../reference.js'
import { folder, writeExamples } from './examples.js'
import { pages, root } from './pages.js'
import { undefinedTypes } from './undefinedTypes.js'

const exported = {
  '@backstitch/core': Object.keys(core),
  '@backstitch/core/zustand': Object.keys(middleware),
  '@backstitch/react': Object.keys(hooks),
  '@backstitch/react/inspector': Object.keys(inspector),
}
const examples = writeExamples({
  ...exported,
  '@reduxjs/toolkit': ['configureStore'],
  'react-redux': ['useSelector'],
  'redux-persist': ['persistReducer'],
  zustand: ['create'],
})

describe('the examples', () => {
  it.each(['tsconfig.json', 'tsconfig.fragments.json'])('compile under %s', (project) => {
    const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
    const options = { cwd: dirname(folder), encoding: 'utf8' }
    const { status, stdout } = spawnSync(process.execPath, [tsc, '-p', project], options)
    expect({ stdout, status }).toEqual({ stdout: '', status: 0 })
  })

  it.each(examples.filter(({ makesClaims }) => makesClaims))('hold in $title', async ({ file }) => {
    expect.hasAssertions()
    await import(file)
  })

  it('pass where they are tests themselves', () => {
    const vitest = createRequire(import.meta.url).resolve('vitest/package.json')
    const run = [join(dirname(vitest), 'vitest.mjs'), 'run', '-c', 'vitest.examples.config.js']
    const options = { cwd: dirname(folder), encoding: 'utf8' }
    const { status, stdout, stderr } = spawnSync(process.execPath, run, options)
    expect(status, stdout + stderr).toBe(0)
  })
})

describe('the API reference', () => {
  const reference = readFileSync(referenceFile, 'utf8')

  it('is up to date (run "npm run docs")', async () => {
    expect(reference).toBe(await makeReference())
  })

  it('shows an action creator as the call that users make', () => {
    expect(reference).toContain('function undo(options?: ScopeOption)')
  })

  it('defines every type that it names, but for those of TypeScript, Redux and React', () => {
    expect(undefinedTypes(reference)).toEqual([])
  })

  it.each(['ScopeOption', 'HistoryThunk', 'FormatProblem'])(
    'would miss the section on %s',
    (name) => {
      expect(undefinedTypes(reference.replace(`### ${name}\n`, '## Gone\n'))).toEqual([name])
    },
  )

  it('has a section for every export', () => {
    const names = Object.values(exported).flat()
    expect(names.filter((name) => !new RegExp(`^### ${name}\\b`, 'm').test(reference))).toEqual([])
  })
})

it('links only to files and headings that exist', () => {
  const slug = (text) =>
    text
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-')
  const exists = (from, href) => {
    const [file, heading] = href.split('#')
    const target = file ? join(dirname(from), file) : from
    const { tokens = [] } = pages.find(({ path }) => join(path) === join(target)) ?? {}
    const isHeading = ({ type, text }) => type === 'heading' && slug(text) === heading
    return existsSync(join(root, target)) && (!heading || tokens.some(isHeading))
  }
  const broken = pages.flatMap(({ path, tokens }) =>
    tokens
      .filter(({ href }) => href && !/^https?:/.test(href) && !exists(path, href))
      .map(({ href }) => `${path}: ${href}`),
  )
  expect(broken).toEqual([])
})
