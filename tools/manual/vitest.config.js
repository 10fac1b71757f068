import { defineConfig } from 'vitest/config'
import { vitestReporters } from '../../scripts/reporters.js'

/** `ways` are those in which the project loads the examples. See test/run/runners.js. */
const project = (name, files, ways) => ({
  extends: true,
  test: { name, include: [`test/${files}.test.js`], provide: { ways } },
})

export default defineConfig({
  test: {
    // Each file writes the examples out, into the same folder.
    fileParallelism: false,
    hookTimeout: 300_000,
    reporters: vitestReporters('manual'),
    testTimeout: 300_000,
    projects: [
      project('node', '*', ['Node']),
      project('chromium', '{running,runningFaults,bundledRecipes}', ['vite dev', 'vite build']),
    ],
  },
})
