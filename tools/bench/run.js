import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseOptions, usage } from './options.js'
import { writeDocs } from './report/docs.js'
import { conditionsOf, reportOf } from './report/report.js'
import { runJob, runRounds } from './rounds.js'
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

/** A job that fails is reported and fails the run, but takes no other job's figures with it. */
function tryJob(job, options) {
  try {
    return runJob(job, options)
  } catch (error) {
    console.error(error.message)
    process.exitCode = 1
  }
}

function measure(jobs, options) {
  const folder = options.profile ?? mkdtempSync(join(tmpdir(), 'backstitch-bench-'))
  const built = new Set()
  try {
    const { results, rounds } = runRounds(jobs, options, (job, round) => {
      const start = performance.now()
      const figures = tryJob(job, { ...options, folder, built })
      const seconds = (performance.now() - start) / 1000
      const took = `${seconds.toFixed(1)} s`
      console.error(`round ${round + 1}, ${job.id}: ${figures ? took : 'did not finish'}`)
      return { figures, seconds }
    })
    return { conditions: conditionsOf({ ...options, rounds }), results: [...results] }
  } finally {
    // A profile's line numbers refer to the bundle, so it stays beside them.
    if (!options.profile) rmSync(folder, { recursive: true })
  }
}

async function main(options) {
  if (options.help) return console.log(usage)
  const run = options.load
    ? JSON.parse(readFileSync(options.load, 'utf8'))
    : measure(chooseJobs(options), options)
  if (options.save) writeFileSync(options.save, JSON.stringify(run))
  const results = new Map(run.results)
  const report = await reportOf(results, { conditions: run.conditions, limits: options.limits })
  console.log(`\n${report}`)
  if (!options.writesDocs) return
  console.error(`Wrote ${(await writeDocs(results, run.conditions)).join(', ')}.`)
}

try {
  await main(parseOptions(process.argv.slice(2)))
} catch (error) {
  console.error(`${error.message}\n\nFor the options: npm run bench -- --help`)
  process.exitCode = 1
}
