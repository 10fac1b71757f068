import { defineConfig } from '@playwright/test'
import { launchOptions } from '../../scripts/chromium.js'
import { playwrightReporters } from '../../scripts/reporters.js'

const port = process.env.PLAYGROUND_PORT ?? '4183'
// The site is served under a path that its build knows nothing of.
const baseURL = `http://localhost:${port}/any/base/`

export default defineConfig({
  testDir: 'e2e',
  outputDir: process.env.PLAYGROUND_RESULTS ?? 'test-results',
  workers: 1,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  forbidOnly: true,
  reporter: playwrightReporters('playground-browser'),
  use: { baseURL, viewport: { width: 1280, height: 800 }, launchOptions: launchOptions() },
  webServer: { command: `node scripts/static-host.js ${baseURL}`, url: baseURL },
})
