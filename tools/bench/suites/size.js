// What the two packages add to an app's bundle.
import { fileURLToPath } from 'node:url'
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
  atMost(17, 'size: kB for the enhancer', sizesIn(results)?.enhancer),
  atMost(2.5, 'size: kB for the main hooks', sizesIn(results)?.hooks),
]
