import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { startDisplay } from './display.js'
import { launchChromium, launchFirefox } from './puppeteer.js'
import { Tab } from './Tab.js'
import { launchWebKit } from './webkit.js'

const DISPLAY_PROGRAMS = ['Xvfb', 'xdotool', 'setxkbmap']

/** The browsers that run in a window. `programs` are the names that one may have on the PATH. */
const WINDOWED = {
  Firefox: { programs: ['firefox-esr', 'firefox'], windowClass: 'firefox', launch: launchFirefox },
  WebKit: { programs: ['WebKitWebDriver'], windowClass: 'MiniBrowser', launch: launchWebKit },
}

export const BROWSER_NAMES = ['Chromium', ...Object.keys(WINDOWED)]

function findProgram(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter)
  const paths = names.flatMap((name) => folders.map((folder) => join(folder, name)))
  return paths.find((path) => existsSync(path))
}

/** What this machine lacks for a browser's tests. Chromium is never optional, and says so itself. */
export function missingPrograms(name) {
  if (name === 'Chromium') return []
  const needs = [WINDOWED[name].programs, ...DISPLAY_PROGRAMS.map((program) => [program])]
  return needs.filter((names) => !findProgram(...names)).map(([first]) => first)
}

/** Starts a browser, hands its tab to `use`, and closes all that it started. */
export async function withBrowser(name, use) {
  const windowed = WINDOWED[name]
  const display = windowed && (await startDisplay())
  let browser
  try {
    browser = await (windowed
      ? windowed.launch(findProgram(...windowed.programs), display)
      : launchChromium())
    const tab = new Tab(browser, display)
    if (windowed) {
      await display.focusPage(windowed.windowClass)
      await tab.waitFor('the page to have the focus', () => document.hasFocus())
    }
    console.log(`Testing in ${name} ${browser.version}`)
    await use(tab)
  } finally {
    await Promise.resolve(browser?.close()).finally(display?.stop)
  }
}
