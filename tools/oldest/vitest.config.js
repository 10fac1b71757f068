import { defineConfig } from 'vitest/config'
import { vitestReporters } from '../../scripts/reporters.js'

export default defineConfig({
  test: { reporters: vitestReporters('oldest'), testTimeout: 180_000 },
})
