// Runs the rules of .dependency-cruiser.js on made-up sources, to show that each of them fires.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, posix } from 'node:path'
import { cruise } from 'dependency-cruiser'
import { expect, it, onTestFinished } from 'vitest'
import config from '../../../.dependency-cruiser.js'

const CORE = 'packages/core/src'

/** The rules that are broken where each file of the chain imports a type from the next. */
async function brokenRules(source, chain, what = 'type { Some }') {
  const baseDir = mkdtempSync(join(tmpdir(), 'backstitch-imports-'))
  onTestFinished(() => rmSync(baseDir, { recursive: true }))
  const names = chain.split(' → ')
  for (const name of new Set(names)) {
    const next = names[names.indexOf(name) + 1]
    const from = next && `./${posix.relative(posix.dirname(name), next)}`
    const file = join(baseDir, source, `${name}.ts`)
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(file, from ? `import ${what} from '${from}'\nexport { Some }` : '')
  }
  const options = { ...config.options, baseDir, validate: true, ruleSet: config }
  const { summary } = (await cruise([source], options, { bustTheCache: true })).output
  expect(summary.totalDependenciesCruised).toBe(names.length - 1)
  return summary.violations.map(({ rule }) => rule.name)
}

it.each([
  [CORE, 'redux/a → redux/b → redux/a'],
  ['packages/react/src', 'hooks/a → hooks/b → hooks/a'],
  ['apps/playground/src', 'app/a → notes/b → ui/c → app/a'],
])('refuses a circle in %s: %s', async (source, chain) => {
  expect(await brokenRules(source, chain)).toContain('circle')
})

it.each([
  ['changes/a → rebase/b', 'changes-imports-upwards'],
  ['rebase/lists/a → history/b', 'rebase-imports-upwards'],
  ['history/a → redux/b', 'history-imports-upwards'],
  ['history/a → changes/b', 'history-imports-upwards'],
  ['redux/a → index', 'redux-imports-upwards'],
  ['redux/actions/a → plugins/scopes/b', 'base-imports-plugin'],
  ['history/a → plugins/base', 'base-imports-plugin'],
  ['baseUndoHistory → preset', 'base-imports-plugin'],
  ['missingPlugins → extras/macros/a', 'base-imports-plugin'],
  ['plugins/base → plugins/diffs/a', 'base-imports-plugin'],
  ['plugins/scopes/a → redux/b', 'plugin-goes-round-base'],
  ['plugins/effects/a → index', 'plugin-goes-round-base'],
  ['plugins/newOne/a → plugins/effects/b', 'imports-no-need'],
  ['plugins/transactions/a → plugins/collaboration/b', 'imports-no-need'],
  ['plugins/persistence/format/a → extras/macros/b', 'imports-no-need'],
  ['rebase/a → changes/b → rebase/a', 'circle-leaves-folder'],
])('refuses %s in the core', async (chain, rule) => {
  expect(await brokenRules(CORE, chain)).toContain(rule)
})

it('lets a plugin take only types from one that may be missing', async () => {
  const chain = 'plugins/persistence/a → plugins/tree/b'
  expect(await brokenRules(CORE, chain)).toEqual([])
  expect(await brokenRules(CORE, chain, '{ Some }')).toEqual(['runs-no-need'])
})

it.each([
  'index → preset → plugins/effects/a → plugins/lateWork/b → plugins/base → redux/c → history/d',
  'plugins/newOne/a → plugins/newOne/b → rebase/lists/c → changes/d → support/e',
  'changes/a → changes/b → changes/a',
  'rebase/a → rebase/lists/b → rebase/a',
])('allows %s in the core', async (chain) => {
  expect(await brokenRules(CORE, chain)).toEqual([])
})
