// Runs the rules of .dependency-cruiser.js on made-up sources, to show that each of them fires.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, posix } from 'node:path'
import { cruise } from 'dependency-cruiser'
import { expect, it, onTestFinished } from 'vitest'
import config from '../../../.dependency-cruiser.js'

const CORE = 'packages/core/src'

/** The rules that are broken where each file of the chain imports a type from the next. */
async function brokenRules(source, chain) {
  const baseDir = mkdtempSync(join(tmpdir(), 'backstitch-imports-'))
  onTestFinished(() => rmSync(baseDir, { recursive: true }))
  const names = chain.split(' → ')
  for (const name of new Set(names)) {
    const next = names[names.indexOf(name) + 1]
    const from = next && `./${posix.relative(posix.dirname(name), next)}`
    const file = join(baseDir, source, `${name}.ts`)
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(file, from ? `import type { Some } from '${from}'` : '')
  }
  const options = { ...config.options, baseDir, validate: true, ruleSet: config }
  const { summary } = (await cruise([source], options, { bustTheCache: true })).output
  expect(summary.totalDependenciesCruised).toBe(names.length - 1)
  return summary.violations.map(({ rule }) => rule.name)
}

it.each([
  [CORE, 'store/a → store/b → store/a'],
  ['packages/react/src', 'hooks/a → hooks/b → hooks/a'],
  ['apps/playground/src', 'app/a → notes/b → ui/c → app/a'],
])('refuses a circle in %s: %s', async (source, chain) => {
  expect(await brokenRules(source, chain)).toContain('circle')
})

it.each([
  ['changes/a → merge/b', 'changes-imports-upwards'],
  ['merge/lists/a → timeline/b', 'merge-imports-upwards'],
  ['timeline/a → store/enhancer/b', 'timeline-imports-upwards'],
  ['store/enhancer/a → persistence/format/b', 'store-imports-upwards'],
  ['store/a → index', 'store-imports-upwards'],
  ['persistence/format/a → macros/b', 'feature-imports-feature'],
  ['newFeature/a → effects/b', 'feature-imports-feature'],
  ['effects/a → index', 'feature-imports-feature'],
  ['merge/a → changes/b → merge/a', 'circle-leaves-folder'],
])('refuses %s in the core', async (chain, rule) => {
  expect(await brokenRules(CORE, chain)).toContain(rule)
})

it.each([
  'index → persistence/storage/a → persistence/format/b → store/enhancer/c → store/events/d',
  'effects/a → store/b → timeline/c → merge/lists/d → changes/e',
  'changes/a → changes/b → changes/a',
  'merge/a → merge/lists/b → merge/a',
])('allows %s in the core', async (chain) => {
  expect(await brokenRules(CORE, chain)).toEqual([])
})
