import { defineConfig } from '@playwright/test'
import tests from '../playwright.config'

export default defineConfig({
  ...tests,
  testDir: '.',
  testMatch: '*.bench.ts',
  timeout: 300_000,
  reporter: 'list',
  webServer: { ...tests.webServer, cwd: '..' },
})
