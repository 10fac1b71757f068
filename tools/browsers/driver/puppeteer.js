import puppeteer from 'puppeteer-core'
import { launchOptions } from '../../../scripts/chromium.js'
import { WINDOW } from './display.js'

const BUTTONS = ['left', 'middle', 'right']

export async function launchFirefox(executablePath, { env, xdotool }) {
  const firefox = await launch({
    browser: 'firefox',
    executablePath,
    env,
    // Only a window hears the system's keyboard, and only with real focus its input method.
    headless: false,
    extraPrefsFirefox: { 'focusmanager.testmode': false },
    defaultViewport: null,
    args: ['--width', `${WINDOW.width}`, '--height', `${WINDOW.height}`],
  })
  // A keyboard's Undo and Redo keys run the commands of the Edit menu.
  return { ...firefox, menuCommand: (name) => xdotool('key', { undo: 'Undo', redo: 'Redo' }[name]) }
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
    ...(options.browser !== 'firefox' && (await chromiumInput(page))),
    mouseMove: (x, y) => page.mouse.move(x, y),
    mouseDown: (button) => page.mouse.down({ button: BUTTONS[button] }),
    mouseUp: (button) => page.mouse.up({ button: BUTTONS[button] }),
    close: () => browser.close(),
  }
}

/** Chromium has no window here, so its protocol stands in for the menu and the input method. */
async function chromiumInput(page) {
  const cdp = await page.createCDPSession()
  return {
    menuCommand: (name) =>
      cdp.send('Input.dispatchKeyEvent', { type: 'keyDown', commands: [name] }),
    compose: (text) =>
      cdp.send('Input.imeSetComposition', {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
      }),
    endComposition: (text) => cdp.send('Input.insertText', { text }),
  }
}
