import { defineConfig } from 'vitest/config'
import { vitestReporters } from '../../scripts/reporters.js'

export default defineConfig({
  test: { reporters: vitestReporters('hermes'), testTimeout: 180_000 },
})
