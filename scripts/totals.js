// Adds up the JSON reports that Vitest and Playwright leave in .reports/.
import { existsSync, readdirSync, readFileSync } from 'node:fs'

const folder = new URL('../.reports/', import.meta.url)

function count(report) {
  if (report.stats) {
    const { expected, unexpected, flaky, skipped } = report.stats
    return { passed: expected, failed: unexpected + flaky + report.errors.length, skipped }
  }
  const filesThatNeverRan = report.testResults.filter(
    (file) => file.status === 'failed' && file.assertionResults.length === 0,
  )
  return {
    passed: report.numPassedTests,
    failed: report.numFailedTests + filesThatNeverRan.length,
    skipped: report.numPendingTests,
  }
}

const counts = (existsSync(folder) ? readdirSync(folder) : [])
  .filter((name) => name.endsWith('.json'))
  .map((name) => count(JSON.parse(readFileSync(new URL(name, folder), 'utf8'))))
const total = (key) => counts.reduce((sum, each) => sum + each[key], 0)

// Lint, types and builds leave no report, so a failed run counts as at least one failure.
const exitCode = Number(process.argv[2] ?? 0)
const failed = Math.max(total('failed'), exitCode === 0 ? 0 : 1)
const skipped = total('skipped') > 0 ? `, ${total('skipped')} skipped` : ''
console.log(`${total('passed')} passed, ${failed} failed${skipped}`)
