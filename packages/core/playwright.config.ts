import { defineConfig } from '@playwright/test'
import { launchOptions } from '../../scripts/chromium.js'
import { playwrightReporters } from '../../scripts/reporters.js'

const port = process.env.CORE_PORT ?? '4186'
const baseURL = `http://localhost:${port}/`

export default defineConfig({
  testDir: 'e2e',
  workers: 1,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  forbidOnly: true,
  reporter: playwrightReporters('core-browser'),
  use: { baseURL, launchOptions: launchOptions() },
  webServer: {
    command: `vite build e2e/app && vite preview e2e/app --port ${port} --strictPort`,
    url: baseURL,
  },
})
