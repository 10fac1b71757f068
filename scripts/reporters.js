import { fileURLToPath } from 'node:url'

// Two scripts may run different projects of one config, and each needs a report of its own.
const script = (process.env.npm_lifecycle_event ?? 'direct').replaceAll(':', '-')
const reportFile = (name) =>
  fileURLToPath(new URL(`../.reports/${name}.${script}.json`, import.meta.url))

/** Vitest reporters that also leave a report for `totals.js`. */
export const vitestReporters = (name) => ['default', ['json', { outputFile: reportFile(name) }]]

/** Playwright reporters that also leave a report for `totals.js`. */
export const playwrightReporters = (name) => [['list'], ['json', { outputFile: reportFile(name) }]]
