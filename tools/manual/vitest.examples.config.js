// Runs the manual's examples that are tests themselves, as a reader's own project would.
import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: { include: ['.examples/**/*.test.{ts,tsx}'], maxWorkers: 1, testTimeout: 60_000 },
})
