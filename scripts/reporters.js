import { fileURLToPath } from 'node:url'

const reportFile = (name) => fileURLToPath(new URL(`../.reports/${name}.json`, import.meta.url))

/** Vitest reporters that also leave a report for `totals.js`. */
export const vitestReporters = (name) => ['default', ['json', { outputFile: reportFile(name) }]]

/** Playwright reporters that also leave a report for `totals.js`. */
export const playwrightReporters = (name) => [['list'], ['json', { outputFile: reportFile(name) }]]
