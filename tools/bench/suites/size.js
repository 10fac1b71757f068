// What the two packages add to an app's bundle.
import { fileURLToPath } from 'node:url'
import { markdownTable } from '../report/format.js'
import { atMost } from '../report/targets.js'

const job = {
  id: 'size',
  group: 'size',
  measure: 'bundleSizes',
  folder: fileURLToPath(new URL('../../packaging/', import.meta.url)),
  once: true,
}

export const jobs = [job]

export const sizesIn = (results) => results.get(job.id)

export const targets = (results) => [
  atMost(5, 'size: kB for the base', sizesIn(results)?.base),
  atMost(11, 'size: kB for the base with diffs', sizesIn(results)?.['base + diffs']),
  atMost(17, 'size: kB for the enhancer', sizesIn(results)?.enhancer),
  atMost(2.5, 'size: kB for the main hooks', sizesIn(results)?.hooks),
]

/** The table on the page about set-ups. */
export function setUpSizesOf(results) {
  const { enhancer, ...others } = sizesIn(results) ?? {}
  const rows = Object.entries(others)
    .filter(([name]) => name.startsWith('base'))
    .map(([name, size]) => [
      name.replace('base', '`baseUndoHistory`').replace(/\+ (\w+)/, 'with `$1()`'),
      size,
    ])
  const all = [...rows, ['`undoHistory`', enhancer]]
  return markdownTable(
    ['Set-up', 'kB'],
    all.map(([name, size]) => [name, size?.toFixed(1) ?? '–']),
  )
}
