import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseOptions, usage } from './options.js'
import { writeDocs } from './report/docs.js'
import { reportOf } from './report/report.js'
import { buildWorker, runJob, runRounds } from './rounds.js'
import { allJobs } from './suites/index.js'
import { hasTrace } from './traces.js'

function chooseJobs({ workloads, contenders, limits, traces }) {
  const wanted = allJobs.filter(
    (job) =>
      workloads.includes(job.group) &&
      contenders.includes(job.contender ?? 'backstitch') &&
      (!job.limitName || limits.includes(job.limitName)) &&
      (!job.needsTrace || hasTrace(traces, job.trace)),
  )
  if (wanted.length === 0) throw new Error('Nothing to run: check the filters and the traces.')
  // Both limits list the bare store's jobs.
  return [...new Map(wanted.map((job) => [job.id, job])).values()]
}

function measure(jobs, options) {
  const folder = options.profile ?? mkdtempSync(join(tmpdir(), 'backstitch-bench-'))
  try {
    for (const name of new Set(jobs.map((job) => job.measure))) buildWorker(name, folder)
    return runRounds(jobs, options.rounds, (job, round) => {
      const start = performance.now()
      const figures = runJob(job, { ...options, folder })
      const seconds = (performance.now() - start) / 1000
      const took = `${seconds.toFixed(1)} s`
      console.error(`round ${round + 1}, ${job.id}: ${figures ? took : 'did not finish'}`)
      return { figures, seconds }
    })
  } finally {
    // A profile's line numbers refer to the bundle, so it stays beside them.
    if (!options.profile) rmSync(folder, { recursive: true })
  }
}

async function main(options) {
  if (options.help) return console.log(usage)
  const results = measure(chooseJobs(options), options)
  const report = await reportOf(results, options)
  console.log(`\n${report}`)
  if (options.writesDocs) writeDocs(report, results)
}

try {
  await main(parseOptions(process.argv.slice(2)))
} catch (error) {
  console.error(`${error.message}\n\nFor the options: npm run bench -- --help`)
  process.exitCode = 1
}
