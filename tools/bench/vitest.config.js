import { defineConfig } from 'vitest/config'
import { vitestReporters } from '../../scripts/reporters.js'

export default defineConfig({
  test: {
    reporters: vitestReporters('bench'),
    testTimeout: 180_000,
    env: { NODE_ENV: 'production' },
    execArgv: ['--expose-gc'],
  },
})
