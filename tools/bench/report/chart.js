// One small bar chart for each workload and metric, each on a linear scale of its own.
import { METRICS, workloadsAt } from '../suites/comparison.js'
import { DEFAULT_LIMIT, idOf } from '../suites/limits.js'
import { CONTENDERS, figure, nameOf } from './format.js'

const MARGIN = 20
const HEAD = 44
const BARS_LEFT = 228
const COLUMN = 212
const LONGEST_BAR = 148
const LINE = 16
const GAP = 16
const WIDTH = BARS_LEFT + COLUMN * Object.keys(METRICS).length

// The chart brings its own background, since a page's theme need not be the system's.
const STYLE = `
  svg { --paper: #ffffff; --ink: #1f2328; --muted: #59636e; --rule: #d1d9e0; --bar: #a8b1bb; --ours: #0b62d6 }
  @media (prefers-color-scheme: dark) {
    svg { --paper: #0d1117; --ink: #f0f6fc; --muted: #a2abb5; --rule: #3d444d; --bar: #59636e; --ours: #58a6ff }
  }
  text { font: 12px system-ui, sans-serif; fill: var(--muted) }
  rect { fill: var(--bar) }
  line { stroke: var(--rule) }
  .paper { fill: var(--paper) }
  .title { font-size: 13px; font-weight: 600; fill: var(--ink) }
  .backstitch *, .base * { fill: var(--ours); font-weight: 600 }
`

const text = (x, y, words, attributes = '') =>
  `<text x="${x}" y="${y}"${attributes && ` ${attributes}`}>${words}</text>`

function bar(x, y, value, longest) {
  if (value === undefined) return text(x, y, '–')
  const width = Math.max(1, Math.round((LONGEST_BAR * value) / longest))
  const shape = `<rect x="${x}" y="${y - 10}" width="${width}" height="11" rx="1"/>`
  return shape + text(x + width + 5, y, figure(value))
}

function band(workload, results, top) {
  const rows = CONTENDERS.map((name) => [
    name,
    results.get(idOf(workload, name, DEFAULT_LIMIT)),
  ]).filter(([, figures]) => figures !== undefined)
  // No scale is shorter than 1, so that a few kilobytes of noise do not fill a column.
  const longest = (metric) => Math.max(1, ...rows.map(([, figures]) => figures?.[metric] ?? 0))
  const baseline = (index) => top + GAP / 2 + 12 + index * LINE
  const drawn = rows.map(([name, figures], index) => {
    const y = baseline(index)
    const bars = Object.keys(METRICS).map((metric, column) =>
      bar(BARS_LEFT + column * COLUMN, y, figures?.[metric], longest(metric)),
    )
    const label = text(BARS_LEFT - 10, y, nameOf(name), 'text-anchor="end"')
    return `<g class="${name}">${label}${figures ? bars.join('') : text(BARS_LEFT, y, 'did not finish')}</g>`
  })
  const rule = `<line x1="${MARGIN}" x2="${WIDTH - MARGIN}" y1="${top}" y2="${top}"/>`
  const title = text(MARGIN, baseline(0), workload, 'class="title"')
  return { parts: [rule, title, ...drawn], bottom: top + GAP + rows.length * LINE }
}

export function chartOf(results) {
  const parts = Object.values(METRICS).map((title, column) =>
    text(BARS_LEFT + column * COLUMN, HEAD - 12, title, 'class="title"'),
  )
  let top = HEAD
  for (const workload of workloadsAt(DEFAULT_LIMIT)) {
    const drawn = band(workload, results, top)
    parts.push(...drawn.parts)
    top = drawn.bottom
  }
  const height = top + 36
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img">`,
    '<title>Time per edit, time per undo and retained memory of Backstitch and its peers</title>',
    `<style>${STYLE}</style>`,
    `<rect class="paper" width="${WIDTH}" height="${height}" rx="8"/>`,
    ...parts,
    text(MARGIN, top + 16, 'Shorter is better. Each group of bars has its own linear scale.'),
    '</svg>\n',
  ].join('\n')
}
