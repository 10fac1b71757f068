import puppeteer from 'puppeteer-core'
import { launchOptions } from '../../../scripts/chromium.js'
import { WINDOW } from './display.js'

const BUTTONS = ['left', 'middle', 'right']

export function launchFirefox(executablePath, { env }) {
  return launch({
    browser: 'firefox',
    executablePath,
    env,
    // Only a window hears the system's keyboard, and only with real focus its input method.
    headless: false,
    extraPrefsFirefox: { 'focusmanager.testmode': false },
    defaultViewport: null,
    args: ['--width', `${WINDOW.width}`, '--height', `${WINDOW.height}`],
  })
}

export function launchChromium() {
  const { executablePath, args } = launchOptions()
  // Chromium's sandbox refuses to start for root.
  const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : []
  return launch({ executablePath, args: [...args, ...asRoot], defaultViewport: WINDOW })
}

/** A browser as the few operations that `Tab` is built on. */
async function launch(options) {
  const browser = await puppeteer.launch(options)
  const [page] = await browser.pages()
  page.on('dialog', (dialog) => dialog.accept())
  return {
    version: (await browser.version()).split('/')[1],
    goTo: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    keyDown: (key) => page.keyboard.down(key),
    keyUp: (key) => page.keyboard.up(key),
    mouseMove: (x, y) => page.mouse.move(x, y),
    mouseDown: (button) => page.mouse.down({ button: BUTTONS[button] }),
    mouseUp: (button) => page.mouse.up({ button: BUTTONS[button] }),
    close: () => browser.close(),
  }
}
