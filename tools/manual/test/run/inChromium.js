// Runs each block in Chromium, on a newly loaded page with empty storage.
import { chromium } from '@playwright/test'
import { launchOptions } from '../../../../scripts/chromium.js'

/** `serve` is `viteDev` or `viteBuild`. A test can go on to use a block on the `page`. */
export async function startChromium(app, serve) {
  const { origin, urlOf, close } = await serve(app)
  const browser = await chromium.launch(launchOptions())
  const page = await browser.newPage()
  const devTools = await page.context().newCDPSession(page)
  let errors = []
  page.on('pageerror', (error) => errors.push(error.stack || error.message))
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))

  async function run({ path }, { keepStorage = false } = {}) {
    await page.goto(`${origin}/blank.html`)
    // Only now, since the last block may have written as its page closed.
    const storageTypes = 'local_storage,indexeddb'
    if (!keepStorage) await devTools.send('Storage.clearDataForOrigin', { origin, storageTypes })
    errors = []
    // As text, because Vitest rewrites an `import()` in a function.
    const loading = `import('/load.js').then(({ load }) => load('${urlOf(path)}'))`
    const claims = await page.evaluate(loading).catch((error) => void errors.push(error.message))
    return { errors, claims }
  }
  return { run, page, close: () => browser.close().then(close) }
}
