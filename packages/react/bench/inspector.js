// What the inspector costs at 100 and at 100,000 entries, in a production build in Chromium.
import { cpus } from 'node:os'
import { chromium } from '@playwright/test'
import { launchOptions } from '../../../scripts/chromium.js'
import { bundle, PAGE } from '../e2e/harness/bundle.js'

const ROUNDS = 5
const WARM_UP = 50
const MEASURED = 100
const FRAMES = 300

const quantile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1]

const entry = new URL('./page.tsx', import.meta.url)
const script = await bundle(entry, { reactMajor: 19, mode: 'production' })
const browser = await chromium.launch(launchOptions())

/** Runs `measure` on a fresh page that shows a history of `entries`. */
async function withInspector(entries, measure) {
  const page = await browser.newPage()
  await page.setContent(PAGE)
  await page.addScriptTag({ content: script })
  const call = (name, argument) =>
    page.evaluate(([name, argument]) => window.bench[name](argument), [name, argument])
  await call('mount', entries)

  const cdp = await page.context().newCDPSession(page)
  await cdp.send('HeapProfiler.collectGarbage') // Of the set-up, which is not what is measured.
  await cdp.send('Performance.enable', { timeDomain: 'threadTicks' })
  const busyTime = async () => {
    const { metrics } = await cdp.send('Performance.getMetrics')
    return 1000 * metrics.find(({ name }) => name === 'TaskDuration').value
  }
  /** The call's result, and the main thread's CPU time for it: script, style, layout and paint. */
  const timed = async (name, argument) => {
    const start = await busyTime()
    return { result: await call(name, argument), busy: (await busyTime()) - start }
  }
  const figures = await measure(timed)
  await page.close()
  return figures
}

const timeNewEntry = (entries) =>
  withInspector(entries - WARM_UP, async (timed) => {
    await timed('addEntries', WARM_UP)
    return (await timed('addEntries', MEASURED)).busy / MEASURED
  })

const timeScrolling = (pixels) =>
  withInspector(100_000, async (timed) => {
    const { result: gaps, busy } = await timed('scroll', { pixels, frames: FRAMES })
    return {
      'CPU ms a frame': Number((busy / FRAMES).toFixed(2)),
      'median frame ms': Number(quantile(gaps, 0.5).toFixed(1)),
      '95th percentile ms': Number(quantile(gaps, 0.95).toFixed(1)),
      'worst ms': Number(quantile(gaps, 1).toFixed(1)),
    }
  })

try {
  console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}\n`)
  const [short, long] = [[], []]
  for (let round = 0; round < ROUNDS; round++) {
    short.push(await timeNewEntry(100))
    long.push(await timeNewEntry(100_000))
  }
  const [atShort, atLong] = [quantile(short, 0.5), quantile(long, 0.5)]
  console.log(`A new entry, in main-thread CPU time (median of ${ROUNDS} interleaved rounds)`)
  console.log(`  at 100 entries      ${atShort.toFixed(2)} ms`)
  console.log(`  at 100,000 entries  ${atLong.toFixed(2)} ms (${(atLong / atShort).toFixed(2)}×)\n`)

  console.log(`Scrolling 100,000 entries for ${FRAMES} frames`)
  console.table({
    'wheel, 100 px a frame': await timeScrolling(100),
    'scrollbar, 10,000 px a frame': await timeScrolling(10_000),
  })
} finally {
  await browser.close()
}
