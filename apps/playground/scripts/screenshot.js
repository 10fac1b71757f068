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
    viewport: { width: 1280, height: 760 },
    deviceScaleFactor: 1.5,
    locale: 'en-GB',
  })
  await page.goto(server.resolvedUrls.local[0])
  await page.getByRole('banner').getByRole('button', { name: /^Undo/ }).click()
  await page.getByRole('button', { name: 'Dismiss the hint' }).click()
  await page.mouse.move(0, 0)
  await page.screenshot({ path: pathTo('../../../docs/images/playground.png') })
} finally {
  await browser.close()
  await server.close()
}
