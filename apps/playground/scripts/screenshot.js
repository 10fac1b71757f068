// Makes the README's picture from the built site.
import { fileURLToPath } from 'node:url'
import { chromium } from '@playwright/test'
import { preview } from 'vite'
import { launchOptions } from '../../../scripts/chromium.js'

const pathTo = (relative) => fileURLToPath(new URL(relative, import.meta.url))

const server = await preview({ root: pathTo('..') })
const browser = await chromium.launch(launchOptions())
try {
  const page = await browser.newPage({
    viewport: { width: 1366, height: 860 },
    deviceScaleFactor: 1.5,
    locale: 'en-GB',
  })
  await page.goto(server.resolvedUrls.local[0])
  async function play(name, ending) {
    await page.getByRole('group', { name: 'Demos' }).getByRole('button', { name }).click()
    await page.getByRole('group', { name: 'Story' }).getByText(ending).waitFor()
  }
  await play('Keep a branch', 'The other is kept too')
  await page.getByRole('menuitem', { name: 'Edit' }).click()
  await page.getByRole('menuitem', { name: 'Add checkpoint' }).click()
  await page.getByRole('dialog').getByLabel('Name').fill('First draft')
  await page.keyboard.press('Enter')
  await play('Colleague edits', 'it is still green')
  await page.mouse.move(0, 0)
  await page.screenshot({ path: pathTo('../../../docs/images/playground.png') })
} finally {
  await browser.close()
  await server.close()
}
