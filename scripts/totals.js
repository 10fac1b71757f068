// Names the tests that failed, and adds up the JSON reports that Vitest and Playwright leave in .reports/.
import { existsSync, readdirSync, readFileSync } from 'node:fs'

const folder = new URL('../.reports/', import.meta.url)
const MESSAGE_LINES = 12

const specsOf = (suite) => [...(suite.specs ?? []), ...(suite.suites ?? []).flatMap(specsOf)]

function readPlaywright(report) {
  const failedTests = specsOf(report).flatMap(({ file, line, title, tests }) =>
    tests
      .filter(({ status }) => status === 'unexpected' || status === 'flaky')
      .map(({ projectName, results }) => ({
        name: [projectName, `${file}:${line}`, title].filter(Boolean).join(' › '),
        message: results[0].error?.message,
      })),
  )
  const otherErrors = report.errors.map(({ message }) => ({ name: 'outside a test', message }))
  const { expected: passed, skipped } = report.stats
  return { passed, skipped, failures: [...failedTests, ...otherErrors] }
}

function readVitest(report) {
  const failures = report.testResults.flatMap(({ name, status, message, assertionResults }) => {
    if (status === 'failed' && assertionResults.length === 0) return [{ name, message }]
    return assertionResults
      .filter((test) => test.status === 'failed')
      .map((test) => ({ name: `${name} › ${test.fullName}`, message: test.failureMessages[0] }))
  })
  return { passed: report.numPassedTests, skipped: report.numPendingTests, failures }
}

const reports = (existsSync(folder) ? readdirSync(folder) : [])
  .filter((name) => name.endsWith('.json'))
  .map((name) => JSON.parse(readFileSync(new URL(name, folder), 'utf8')))
  .map((report) => (report.stats ? readPlaywright(report) : readVitest(report)))
const total = (key) => reports.reduce((sum, each) => sum + each[key], 0)

// The run goes on after a failure, so its own message is far from the end of the log.
const failures = reports.flatMap((report) => report.failures)
for (const { name, message = '' } of failures) {
  console.log(`FAILED ${name}\n${message.split('\n', MESSAGE_LINES).join('\n')}\n`)
}

// Lint, types and builds leave no report, so a failed run counts as at least one failure.
const exitCode = Number(process.argv[2] ?? 0)
const failed = Math.max(failures.length, exitCode === 0 ? 0 : 1)
const skipped = total('skipped') > 0 ? `, ${total('skipped')} skipped` : ''
console.log(`${total('passed')} passed, ${failed} failed${skipped}`)
