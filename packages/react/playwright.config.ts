import { defineConfig } from '@playwright/test'
import { launchOptions } from '../../scripts/chromium.js'
import { playwrightReporters } from '../../scripts/reporters.js'

export default defineConfig({
  testDir: 'e2e',
  forbidOnly: true,
  workers: 1,
  timeout: 60_000,
  expect: { timeout: 10_000 },
  reporter: playwrightReporters('react-browser'),
  use: { launchOptions: launchOptions(), locale: 'en-GB', timezoneId: 'UTC' },
  projects: [
    { name: 'react-19', use: { reactMajor: 19 } },
    // Key handling, diffs and colours owe nothing to React's version.
    {
      name: 'react-18',
      use: { reactMajor: 18 },
      testMatch: /(inspector|scrolling|accessibility|tree|tabOrder)\.spec/,
      grepInvert: /passes axe/,
    },
  ],
})
