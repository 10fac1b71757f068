import { defineConfig } from 'vitest/config'
import { vitestReporters } from '../../scripts/reporters.js'

export default defineConfig({
  test: { include: ['test/*.test.js'], reporters: vitestReporters('manual'), testTimeout: 300_000 },
})
