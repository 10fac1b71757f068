import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { buildSync } from 'esbuild'

const TIMEOUT_SECONDS = 60
const HEAP_MEGABYTES = 4096

const workerOf = (measure, folder) => join(folder, `${measure}.mjs`)

/**
 * Makes a program that takes one measurement and prints its figures as JSON, bundled as an app's
 * production build would be. Unbundled, every development check in every library would read
 * `process.env`, which is slow in Node and absent from a browser.
 */
function buildWorker(measure, folder) {
  const contents = `import { ${measure} as take } from './measures/${measure}.js'
    console.log(JSON.stringify(await take(JSON.parse(process.argv[2]))))`
  buildSync({
    stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    outfile: workerOf(measure, folder),
    bundle: true,
    format: 'esm',
    platform: 'node',
    define: { 'process.env.NODE_ENV': '"production"' },
    minifySyntax: true,
    logLevel: 'silent',
  })
}

/** The job's figures, or undefined if it ran out of time or memory. A wrong result throws. */
export function runJob(job, { folder, built, traces, profile }) {
  if (!built.has(job.measure)) buildWorker(job.measure, folder)
  built.add(job.measure)
  const flags = ['--expose-gc', `--max-old-space-size=${HEAP_MEGABYTES}`]
  if (profile) {
    const name = `${job.id.replaceAll('/', '-')}.cpuprofile`
    flags.push('--cpu-prof', `--cpu-prof-dir=${profile}`, `--cpu-prof-name=${name}`)
  }
  const { status, stdout, stderr, error } = spawnSync(
    process.execPath,
    [...flags, workerOf(job.measure, folder), JSON.stringify({ ...job, traces })],
    { encoding: 'utf8', timeout: TIMEOUT_SECONDS * 1000 },
  )
  if (status === 0) return JSON.parse(stdout)
  if (error?.code === 'ETIMEDOUT' || stderr?.includes('heap out of memory')) return undefined
  throw new Error(`${job.id} failed:\n${error ?? stderr}`)
}

/** The median of numbers, or of each field in arrays or objects of them. */
export function median(samples) {
  const [first] = samples
  const ofField = (key) => median(samples.map((sample) => sample[key]))
  if (Array.isArray(first)) return first.map((_, index) => ofField(index))
  if (typeof first === 'object') {
    return Object.fromEntries(Object.keys(first).map((key) => [key, ofField(key)]))
  }
  const sorted = samples.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

/**
 * Runs every job once a round, so that a slow spell of the machine falls on all alike, and every
 * other round backwards. It starts no round that would end after `minutes`. The results map each
 * job's id to its medians, or to null if it did not finish.
 */
export function runRounds(jobs, { rounds, minutes = Infinity }, run) {
  const samples = new Map(jobs.map((job) => [job.id, []]))
  let secondsLeft = minutes * 60
  let secondsForNext = 0
  let round = 0
  for (; round < rounds && secondsForNext <= secondsLeft; round++) {
    secondsForNext = 0
    for (const job of round % 2 ? jobs.toReversed() : jobs) {
      if (!samples.get(job.id) || (round > 0 && job.once)) continue
      const { figures, seconds } = run(job, round)
      samples.set(job.id, figures ? [...samples.get(job.id), figures] : null)
      secondsLeft -= seconds
      if (figures && !job.once) secondsForNext += seconds
    }
  }
  const results = new Map([...samples].map(([id, taken]) => [id, taken && median(taken)]))
  return { results, rounds: round }
}
