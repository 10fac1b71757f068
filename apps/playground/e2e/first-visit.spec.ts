import { exec } from 'node:child_process'
import { mkdir, readFile } from 'node:fs/promises'
import { promisify } from 'node:util'
import { Editor, expect, test } from './editor'

test.beforeEach(({ editor }) => editor.open())

test('the first visit shows a saved drawing, its history and a hint', async ({ editor, page }) => {
  await expect(editor.activeTab).toHaveText('Evening sail')
  await expect(editor.saveState).toHaveText('Saved')
  await expect(editor.inspector.locator('[aria-current=step]')).toContainText('Add title')
  await editor.expectAccessible()

  await editor.inspector.getByRole('slider').press('Home')
  await expect(editor.shapes).toHaveCount(0)
  await page.getByRole('button', { name: 'Dismiss the hint' }).click()
  await expect(page.getByText('Change something and press')).toBeHidden()
})

test('draw, drag, undo, redo and save, as the dirty mark comes and goes', async ({
  editor,
  page,
}) => {
  async function drag(x, y, toX, toY) {
    await page.mouse.move(x, y)
    await page.mouse.down()
    await page.mouse.move(toX, toY, { steps: 10 })
    await page.mouse.up()
  }
  const left = async () => Math.round((await editor.shapes.boundingBox()).x)
  const [clean, dirty] = ['Sketch', 'Sketch(unsaved)']

  await editor.newDocument('Drawing')
  await editor.saveAs('Sketch')
  await page.getByRole('button', { name: 'Rectangle', exact: true }).click()
  await drag(300, 350, 420, 450)
  await expect(editor.undoButton).toHaveText('Undo Draw rectangle')
  await expect(editor.activeTab).toHaveText(dirty)
  const drawnAt = await left()

  await page.getByRole('button', { name: 'Select', exact: true }).click()
  await drag(360, 400, 460, 400)
  await expect(editor.undoButton).toHaveText('Undo Move shape')
  await expect.poll(left).toBe(drawnAt + 100)

  await editor.undoButton.click()
  await expect.poll(left).toBe(drawnAt)
  await expect(editor.redoButton).toHaveText('Redo Move shape')
  await page.keyboard.press('Control+z')
  await expect(editor.shapes).toHaveCount(0)
  await expect(editor.activeTab).toHaveText(clean)

  await editor.redoButton.click()
  await page.keyboard.press('Control+Shift+z')
  await expect.poll(left).toBe(drawnAt + 100)
  await expect(editor.activeTab).toHaveText(dirty)
  await editor.saveButton.click()
  await expect(editor.activeTab).toHaveText(clean)
  await editor.undoButton.click()
  await expect(editor.activeTab).toHaveText(dirty)
  await editor.redoButton.click()
  await expect(editor.activeTab).toHaveText(clean)
})

test('the first screen says what this is, how to install it, and leads to the docs', async ({
  editor,
  page,
  context,
}) => {
  const panel = page.getByRole('region', { name: 'Try it' })
  await expect(panel.getByText('Undo and redo for React and Redux Toolkit')).toBeInViewport()
  await expect(panel.getByText(/^npm i /)).toBeInViewport()

  const opened = context.waitForEvent('page')
  await panel.getByRole('link', { name: 'Install' }).click()
  const docs = await opened
  await expect(docs.getByRole('heading', { name: 'Install', exact: true })).toBeInViewport()
  await docs.getByRole('link', { name: 'Docs', exact: true }).click()
  await docs.getByRole('link', { name: 'Guide', exact: true }).click()
  await expect(docs).toHaveURL(/docs\/guide\.html$/)
  await expect(docs.getByRole('main')).toContainText('undoHistory({')
  await new Editor(docs).expectAccessible()

  await panel.getByRole('button', { name: 'Hide the demos' }).click()
  await editor.reload()
  await expect(panel).toBeHidden()
  await editor.menu('View', 'Try it')
  await expect(panel).toBeVisible()
})

test('the install line, pasted in an empty folder, fetches both packages', async ({
  page,
  context,
}, { outputDir: cwd }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write'])
  await page.getByRole('button', { name: 'Copy the install line' }).click()
  await expect(page.getByText('Copied.')).toBeVisible()
  const line = await page.evaluate(() => navigator.clipboard.readText())
  await expect(page.getByText(/^npm i /)).toHaveText(line)

  await mkdir(cwd, { recursive: true })
  const env = { ...process.env, npm_config_cache: `${cwd}/cache`, npm_config_noproxy: 'localhost' }
  const run = async (command) => (await promisify(exec)(command, { cwd, env })).stdout
  // The peers would need the registry, so this stops at what `npm i` is given.
  const [core, react, ...peers] = (await run(line.replace(/^npm i/, 'echo'))).trim().split(' ')
  expect(peers).toEqual(['@reduxjs/toolkit', 'react-redux'])
  for (const [name, file] of Object.entries({ core, react })) {
    for (const path of ['package.json', 'dist/index.js']) {
      const built = new URL(`../../../packages/${name}/${path}`, import.meta.url)
      await run(`tar xzf ${file} package/${path}`)
      expect(await readFile(`${cwd}/package/${path}`, 'utf8')).toBe(await readFile(built, 'utf8'))
    }
  }
})

test('on a phone, the hint names no key and the zoom buttons cover nothing', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 })
  await expect(page.getByText('Change something and tap Undo')).toBeVisible()
  const canvas = await page.getByRole('application', { name: 'Canvas' }).boundingBox()
  const zoom = await page.getByRole('group', { name: 'Zoom' }).boundingBox()
  expect(zoom.y).toBeGreaterThanOrEqual(canvas.y + canvas.height)
})
