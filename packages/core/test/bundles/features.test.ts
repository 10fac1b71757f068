import { readdirSync, readFileSync } from 'node:fs'
import { SourceMap } from 'node:module'
import { expect, it } from 'vitest'
import * as history from '../../src'
import { bundleOf, pathOf } from '../support/bundle'

/** Each part of `src/` that even the preset does without, and the public names that bring it in. */
const FEATURES = {
  branches: ['branches', 'selectBranches', 'selectStateAtBranch', 'switchBranch'],
  checkpoints: [
    'checkpoint',
    'checkpoints',
    'discardSince',
    'jumpToCheckpoint',
    'removeCheckpoint',
    'selectCheckpoints',
    'squashSince',
  ],
  'effects/running': ['flushEffects', 'runEffects'],
  linkedScopes: ['linkedScopes'],
  logbook: ['createLogbook', 'formatHistory'],
  macros: ['parseMacro', 'playMacro', 'recordMacro'],
  mergeChanges: ['mergeChanges'],
  patches: ['jsonPatch', 'selectChanges', 'selectChangesBetween'],
  'persistence/files': ['exportHistory', 'importHistory', 'persistHistory'],
}

/** Each plugin of the preset, and all that it brings along. */
const PLUGINS = {
  diffs: ['changes'],
  collaboration: ['changes', 'diffs', 'rebase'],
  restorePaths: ['changes', 'collaboration', 'diffs', 'rebase'],
  transactions: [],
  scopes: [],
  reverts: ['changes', 'collaboration', 'diffs', 'rebase'],
  lateWork: ['changes', 'collaboration', 'diffs', 'rebase'],
  effects: ['changes', 'collaboration', 'diffs', 'lateWork', 'rebase', 'transactions'],
  persistence: ['changes', 'collaboration', 'diffs', 'rebase', 'scopes'],
  integrations: ['changes', 'diffs'],
  byteLimit: ['changes', 'diffs'],
}
const BASE = ['history', 'options', 'redux', 'support']
const ENGINE = [...BASE, 'changes', 'rebase', 'tree', ...Object.keys(PLUGINS)]

function partOf(source) {
  if (/effects\/running\//.test(source)) return 'effects/running'
  if (/persistence\/(format|storage|transfer)\//.test(source)) return 'persistence/files'
  return source?.match(/src\/(?:plugins\/|extras\/)?([^/]+)\//)?.[1] ?? []
}

const readMap = (json) => new SourceMap(JSON.parse(json))
const distToSource = readMap(readFileSync(pathOf('dist/index.js.map'), 'utf8'))

/**
 * The folders of `src/` and the packages that a bundle holds code from. The built package is one
 * file, so each line of the bundle is traced back through both source maps.
 */
async function partsIn(names) {
  const { code, map } = await bundleOf(names, { sourcemap: true })
  const bundleToModule = readMap(map.toString())
  const parts = code.split('\n').flatMap((text, line) => {
    const { originalSource, originalLine, originalColumn } = bundleToModule.findEntry(
      line,
      text.length,
    )
    if (!originalSource) return []
    const dependency = originalSource.match(/.*node_modules\/([^/]+)\//)
    if (dependency) return dependency[1]
    const source = distToSource.findEntry(originalLine, originalColumn).originalSource
    return partOf(source)
  })
  return [...new Set(parts)].sort()
}

const outsideEngine = (parts) => parts.filter((part) => !ENGINE.includes(part))

it('knows every folder of the source', () => {
  const foldersIn = (path) => readdirSync(pathOf(path)).filter((name) => !name.includes('.'))
  const folders = ['src', 'src/plugins', 'src/extras'].flatMap(foldersIn)
  const known = ['plugins', 'extras', 'zustand', ...ENGINE, ...Object.keys(FEATURES)]
  expect(folders.sort()).toEqual(known.filter((name) => !name.includes('/')).sort())
})

const OF_BASE =
  'baseUndoHistory command undo redo jump markSaved saveWith withHistory selectStatus selectEntries selectStateAt subscribeToHistory'.split(
    ' ',
  )

it('holds no plugin in a bundle of the base', async () => {
  expect(await partsIn(OF_BASE)).toEqual(BASE)
})

it.each(Object.entries(PLUGINS))('adds only %s and its needs to the base', async (name, needs) => {
  expect(await partsIn([...OF_BASE, name])).toEqual([...BASE, name, ...needs].sort())
})

it('leaves every feature, and the serialiser, out of a bundle of all the other names', async () => {
  const ofFeatures = Object.values(FEATURES).flat()
  const parts = await partsIn(Object.keys(history).filter((name) => !ofFeatures.includes(name)))
  expect(parts).toEqual(expect.arrayContaining(['changes', 'history', 'redux']))
  expect(outsideEngine(parts)).toEqual([])
})

it.each(Object.entries(FEATURES).flatMap(([folder, names]) => names.map((name) => [name, folder])))(
  'a bundle of %s holds %s, and no other feature',
  async (name, folder) => {
    const expected = folder === 'persistence/files' ? ['devalue', folder] : [folder]
    expect(outsideEngine(await partsIn([name]))).toEqual(expected)
  },
)
