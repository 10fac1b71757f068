import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import { createApp, itUndoesAnEdit, readJson, root, run } from './support/app.js'

const PACKAGES = ['core', 'react']
const app = createApp()
const tarballOf = (name) => join(app, `${name}.tgz`)
const tool = (...args) => run(join(root, 'tools/packaging'), 'pnpm', 'exec', ...args)

beforeAll(async () => {
  for (const name of PACKAGES) {
    // Both are built already, and building again would rewrite files that other tests are reading.
    const options = ['--config.ignore-scripts=true', '--out', tarballOf(name)]
    await run(join(root, 'packages', name), 'pnpm', 'pack', ...options)
  }
  const options = ['--prefer-offline', '--no-audit', '--no-fund']
  await run(app, 'npm', 'install', ...options, ...PACKAGES.map(tarballOf))
})

describe('an app that installs the tarballs with npm', () => itUndoesAnEdit(app))

describe.each(PACKAGES)('the tarball of @backstitch/%s', (name) => {
  const installed = join(app, 'node_modules/@backstitch', name)

  it('passes publint', async () => {
    expect(await tool('publint', '--strict', '--level=warning', tarballOf(name))).toMatch(
      'All good',
    )
  })

  it('has types that are right in every module resolution', async () => {
    expect(await tool('attw', tarballOf(name))).toMatch('No problems found')
  })

  it('holds the build, the README and the licence, and nothing else', () => {
    const files = readdirSync(installed).filter((file) => file !== 'node_modules')
    expect(files.sort()).toEqual(['LICENSE', 'README.md', 'dist', 'package.json'])
    expect(readFileSync(join(installed, 'LICENSE'))).toEqual(readFileSync(join(root, 'LICENSE')))
  })

  it('maps every script to its source', () => {
    const scripts = readdirSync(join(installed, 'dist')).filter((file) => /\.c?js$/.test(file))
    expect(scripts).toEqual(expect.arrayContaining(['index.js', 'index.cjs']))
    for (const script of scripts) {
      const path = join(installed, 'dist', script)
      const { sources, sourcesContent } = readJson(`${path}.map`)
      expect(readFileSync(path, 'utf8')).toContain(`sourceMappingURL=${script}.map`)
      expect(sourcesContent.filter(Boolean)).toHaveLength(sources.length)
    }
  })
})
