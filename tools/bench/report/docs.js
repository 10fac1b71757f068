import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { chartOf } from './chart.js'

const START = '<!-- results:start -->'
const END = '<!-- results:end -->'
const docs = new URL('../../../docs/', import.meta.url)

export function withResults(page, report) {
  const start = page.indexOf(START)
  const end = page.indexOf(END, start)
  if (start < 0 || end < 0) throw new Error(`docs/benchmark.md needs ${START}, then ${END}.`)
  return `${page.slice(0, start)}${START}\n\n${report}\n${page.slice(end)}`
}

export function writeDocs(report, results) {
  const page = new URL('benchmark.md', docs)
  writeFileSync(page, withResults(readFileSync(page, 'utf8'), report))
  mkdirSync(new URL('images/', docs), { recursive: true })
  writeFileSync(new URL('images/benchmark.svg', docs), chartOf(results))
  console.error('Wrote docs/benchmark.md and docs/images/benchmark.svg.')
}
