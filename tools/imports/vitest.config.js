import { defineConfig } from 'vitest/config'
import { vitestReporters } from '../../scripts/reporters.js'

export default defineConfig({
  test: { reporters: vitestReporters('imports'), testTimeout: 180_000 },
})
