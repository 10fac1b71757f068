// What it costs to keep others' changes, and to record states that are not lists of items.
import { figure } from '../report/format.js'
import { atMost, NOISE_MEGABYTES, ratioAtMost } from '../report/targets.js'

const FRAME_MILLISECONDS = 16
const BESIDE = { colleague: "a colleague's edit", ignore: 'an ignored edit' }

const jobOf = (id, measure, spec) => ({ id: `others/${id}`, group: 'others', measure, ...spec })
const milliseconds = (results, job, metric) => results.get(job.id)?.[metric] / 1000

function bulkCheck(change, beside) {
  const jobs = [100_000, 10_000].map((size) =>
    jobOf(`${change}-${beside}-${size}`, 'bulkUndo', { change, beside, size }),
  )
  const name = `others: undo the ${change} of 100,000 rows / of 10,000, after ${BESIDE[beside]}`
  const targets = (results) => {
    const [many, few] = jobs.map((job) => milliseconds(results, job, 'undo'))
    return [ratioAtMost(15, name, many, few, 'ms')]
  }
  return { jobs, targets }
}

function jumpCheck() {
  const spec = { size: 10_000, count: 1000 }
  const jobs = [
    jobOf('jump-shared', 'longJump', { ...spec, shared: true }),
    jobOf('jump-alone', 'longJump', { ...spec, shared: false }),
  ]
  const name = "others: jump over 1,000 entries after a colleague's edit / without"
  const targets = (results) => {
    const [shared, alone] = jobs.map((job) => milliseconds(results, job, 'jump'))
    return [ratioAtMost(10, name, shared, alone, 'ms')]
  }
  return { jobs, targets }
}

function gestureCheck() {
  const job = jobOf('gesture', 'sharedGesture', { size: 10_000, count: 1000 })
  const targets = (results) => {
    const { early, late } = results.get(job.id) ?? {}
    const name = 'others: MB gained from move 100 to 1,000 of a shared gesture'
    const basis = `${figure(early)} to ${figure(late)} MB`
    const cancel = milliseconds(results, job, 'cancel')
    return [
      atMost(NOISE_MEGABYTES, name, Math.max(0, late - early), basis),
      atMost(FRAME_MILLISECONDS, 'others: ms to cancel that gesture', cancel),
    ]
  }
  return { jobs: [job], targets }
}

function gridCheck(layout) {
  const jobs = ['backstitch', 'bare'].map((contender) =>
    jobOf(`grid-${layout}/${contender}`, 'gridLine', { contender, layout, side: 255 }),
  )
  const name = `others: ms over the bare store for a diagonal of 255 × 255 cells, ${layout}`
  const targets = (results) => {
    const [ours, bare] = jobs.map((job) => milliseconds(results, job, 'edit'))
    return [atMost(2, name, Math.max(0, ours - bare), `${figure(ours)} − ${figure(bare)} ms`)]
  }
  return { jobs, targets }
}

function pixelCheck() {
  // Nothing here is timed, so more rounds would only repeat the figure.
  const job = jobOf('pixels', 'pixelEdits', { size: 1_000_000, count: 50, once: true })
  const name = 'others: MB retained by 50 one-pixel edits of a 1 MB typed array'
  return { jobs: [job], targets: (results) => [atMost(3, name, results.get(job.id)?.memory)] }
}

const checks = [
  ...Object.keys(BESIDE).flatMap((beside) =>
    ['sort', 'reversal', 'insert'].map((change) => bulkCheck(change, beside)),
  ),
  jumpCheck(),
  gestureCheck(),
  ...['flat', 'rows'].map(gridCheck),
  pixelCheck(),
]

export const jobs = checks.flatMap((check) => check.jobs)

export const targets = (results) => checks.flatMap((check) => check.targets(results))
