import { defaultExclude, defineConfig } from 'vitest/config'
import { vitestReporters } from '../../scripts/reporters.js'
import { BROWSER_NAMES, missingPrograms } from './driver/browsers.js'
import { PATIENCE_MS } from './driver/until.js'

const INSTALL = 'sudo apt-get install firefox-esr webkit2gtk-driver xvfb xdotool x11-xkb-utils'

function isInstalled(browserName) {
  const missing = missingPrograms(browserName)
  if (missing.length === 0) return true
  const why = `${missing.join(', ')} not found. On Debian, run "${INSTALL}".`
  if (process.env.BACKSTITCH_ALL_BROWSERS) throw new Error(`Cannot test in ${browserName}: ${why}`)
  console.warn(`Skipping the tests in ${browserName}: ${why}`)
  return false
}

const inBrowser = (browserName) => ({
  test: {
    name: browserName,
    exclude: [...defaultExclude, ...(browserName === 'Chromium' ? ['**/systemKeyboard.*'] : [])],
    provide: { browserName, isInstalled: isInstalled(browserName) },
    // All of a browser's test files share one worker, and so one start of the browser.
    isolate: false,
    fileParallelism: false,
    testTimeout: 4 * PATIENCE_MS,
    hookTimeout: 4 * PATIENCE_MS,
    expect: { poll: { timeout: PATIENCE_MS, interval: 20 } },
  },
})

export default defineConfig({
  test: {
    reporters: vitestReporters('browsers'),
    globalSetup: 'serve.js',
    projects: BROWSER_NAMES.map(inBrowser),
  },
})
