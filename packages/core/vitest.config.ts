import { defineConfig } from 'vitest/config'
import { vitestReporters } from '../../scripts/reporters.js'

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    reporters: vitestReporters('core'),
    // No test measures time; this only keeps a busy machine from failing the long ones.
    testTimeout: 180_000,
    typecheck: { enabled: true, include: ['test/**/*.test-d.ts'], tsconfig: 'test/tsconfig.json' },
  },
})
