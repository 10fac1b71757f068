import { execFile } from 'node:child_process'
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { chromium, expect as expectOnPage } from '@playwright/test'
import { afterAll, expect, it } from 'vitest'
import { launchOptions } from '../../../../scripts/chromium.js'
import { codeOf } from '../../../../scripts/docsBlocks.js'

export const root = fileURLToPath(new URL('../../../../', import.meta.url))
export const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'))

// Either would let the app work, or fail, for reasons that a user's app does not share.
const env = { ...process.env, NODE_ENV: undefined, NODE_PATH: undefined }

export async function run(cwd, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env })).stdout
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error })
  }
}

/** At the workspace's versions, so that someone else's release cannot fail the test. */
function dependencies() {
  const names = ['@reduxjs/toolkit', 'react', 'react-dom', 'react-redux', 'vite']
  const installed = join(root, 'apps/playground/node_modules')
  const versions = names.map((name) => [name, readJson(installed, name, 'package.json').version])
  const { version: zustand } = readJson(root, 'tools/packaging/node_modules/zustand/package.json')
  return { ...Object.fromEntries(versions), zustand }
}

/** A copy of `app/` outside the checkout, with nothing installed yet. */
export function createApp() {
  const app = mkdtempSync(join(tmpdir(), 'backstitch-app-'))
  cpSync(new URL('../../app', import.meta.url), app, { recursive: true })
  writeFileSync(join(app, 'readme/store.ts'), codeOf('README.md', 'store'))
  writeFileSync(join(app, 'readme/UndoButton.tsx'), codeOf('README.md', 'UndoButton'))
  const manifest = { name: 'app', private: true, dependencies: dependencies() }
  writeFileSync(join(app, 'package.json'), JSON.stringify(manifest))
  afterAll(() => rmSync(app, { recursive: true }))
  return app
}

/** Builds the page in the app's `source` folder with Vite, and opens it. */
async function withPage(app, source, use) {
  await run(app, process.execPath, 'node_modules/vite/bin/vite.js', 'build', source)
  const folder = join(app, source, 'dist')
  const browser = await chromium.launch(launchOptions())
  try {
    const page = await browser.newPage()
    await page.route('**', (route) =>
      route.fulfill({ path: join(folder, new URL(route.request().url()).pathname) }),
    )
    await page.goto('http://localhost/index.html')
    await use(page)
  } finally {
    await browser.close()
  }
}

/** What must work in the app, however the packages were installed. */
export function itUndoesAnEdit(app) {
  // Newer versions of Node can require an ES module, which would hide a broken CommonJS build.
  it.each([
    ['ESM', ['esm.mjs']],
    ['CommonJS', ['--no-experimental-require-module', 'cjs.cjs']],
  ])('undoes an edit from %s', async (_, args) => {
    expect(JSON.parse(await run(app, process.execPath, ...args))).toEqual({
      edited: ['Pack', 'Ship'],
      undone: ['Pack'],
      label: 'Add',
      zustand: [1, 0],
      panel: expect.stringContaining('History'),
    })
  })

  it('undoes an edit in a Vite build of a React app', async () => {
    await withPage(app, '.', async (page) => {
      const todos = page.getByRole('main')
      await todos.getByRole('button', { name: 'New' }).click()
      await expectOnPage(todos.getByRole('heading')).toHaveText('Pack, Ship')
      await todos.getByRole('button', { name: 'Undo Add' }).click()
      await expectOnPage(todos.getByRole('heading')).toHaveText('Pack')
      await expectOnPage(page.getByRole('region', { name: 'History' })).toContainText('Add')
    })
  })

  it("runs the README's example", async () => {
    await withPage(app, 'readme', async (page) => {
      const todos = page.getByRole('heading')
      await expectOnPage(todos).toHaveText('Buy thread, Sew')
      await page.getByRole('button', { name: 'Undo Add to-do' }).click()
      await expectOnPage(todos).toHaveText('Buy thread')
      await page.keyboard.press('ControlOrMeta+Shift+Z')
      await expectOnPage(todos).toHaveText('Buy thread, Sew')
    })
  })
}
