import { readdirSync, readFileSync } from 'node:fs'
import { SourceMap } from 'node:module'
import { expect, it } from 'vitest'
import * as history from '../src'
import { bundleOf, pathOf } from './support/bundle'

/** Each folder of `src/` that an app may do without, and the public names that bring it in. */
const FEATURES = {
  branches: ['branches', 'selectBranches', 'switchBranch'],
  checkpoints: [
    'checkpoint',
    'checkpoints',
    'discardSince',
    'jumpToCheckpoint',
    'selectCheckpoints',
    'squashSince',
  ],
  effects: ['flushEffects', 'runEffects'],
  logbook: ['createLogbook', 'formatHistory'],
  macros: ['parseMacro', 'playMacro', 'recordMacro'],
  patches: ['jsonPatch', 'selectChangesBetween'],
  persistence: ['exportHistory', 'importHistory', 'persistHistory'],
}
const ENGINE = ['changes', 'merge', 'store', 'timeline']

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
    return source?.match(/src\/([^/]+)\//)?.[1] ?? []
  })
  return [...new Set(parts)].sort()
}

const outsideEngine = (parts) => parts.filter((part) => !ENGINE.includes(part))

it('knows every folder of the source', () => {
  const folders = readdirSync(pathOf('src')).filter((name) => !name.endsWith('.ts'))
  expect(outsideEngine(folders).sort()).toEqual(Object.keys(FEATURES))
})

it('leaves every feature, and the serialiser, out of a bundle of all the other names', async () => {
  const ofFeatures = Object.values(FEATURES).flat()
  const parts = await partsIn(Object.keys(history).filter((name) => !ofFeatures.includes(name)))
  expect(parts).toEqual(expect.arrayContaining(['changes', 'store', 'timeline']))
  expect(outsideEngine(parts)).toEqual([])
})

it.each(Object.entries(FEATURES).flatMap(([folder, names]) => names.map((name) => [name, folder])))(
  'a bundle of %s holds %s, and no other feature',
  async (name, folder) => {
    const expected = folder === 'persistence' ? ['devalue', folder] : [folder]
    expect(outsideEngine(await partsIn([name]))).toEqual(expected)
  },
)
