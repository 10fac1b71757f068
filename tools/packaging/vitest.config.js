import { defineConfig } from 'vitest/config'
import { vitestReporters } from '../../scripts/reporters.js'

export default defineConfig({
  test: { reporters: vitestReporters('packaging'), testTimeout: 180_000, hookTimeout: 600_000 },
})
