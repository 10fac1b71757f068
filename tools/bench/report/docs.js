import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { format } from 'prettier'
import { setUpSizesOf } from '../suites/size.js'
import { chartOf } from './chart.js'
import { readmeFiguresOf } from './readme.js'
import { publishedResultsOf } from './report.js'

const START = '<!-- results:start -->'
const END = '<!-- results:end -->'
const PROJECT = fileURLToPath(new URL('../../../', import.meta.url))
const CHART = 'docs/images/benchmark.svg'

export function withResults(page, report, name = 'The page') {
  const start = page.indexOf(START)
  const end = page.indexOf(END, start)
  if (start < 0 || end < 0) throw new Error(`${name} needs ${START}, then ${END}.`)
  return `${page.slice(0, start)}${START}\n\n${report}\n${page.slice(end)}`
}

/** Writes every published figure, and gives the names of the files. */
export async function writeDocs(results, conditions, project = PROJECT) {
  const pages = {
    'docs/benchmark.md': publishedResultsOf(results, conditions),
    'README.md': readmeFiguresOf(results),
    'docs/set-ups.md': setUpSizesOf(results),
  }
  for (const [name, figures] of Object.entries(pages)) {
    const file = join(project, name)
    const aligned = await format(figures, { parser: 'markdown' })
    writeFileSync(file, withResults(readFileSync(file, 'utf8'), aligned, name))
  }
  writeFileSync(join(project, CHART), chartOf(results))
  return [...Object.keys(pages), CHART]
}
