import { defineConfig } from 'vitest/config'
import { vitestReporters } from '../../scripts/reporters.js'

export default defineConfig({
  test: {
    // Each file writes the examples out, into the same folder.
    fileParallelism: false,
    hookTimeout: 300_000,
    include: ['test/*.test.js'],
    reporters: vitestReporters('manual'),
    testTimeout: 300_000,
  },
})
