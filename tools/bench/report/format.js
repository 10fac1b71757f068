export const CONTENDERS = [
  'bare',
  'backstitch',
  'base',
  'redux-undo',
  'zundo',
  'travels',
  'immer',
  'yjs',
]

const names = {
  bare: 'Bare store',
  backstitch: 'Backstitch',
  base: 'Backstitch base',
  immer: 'Immer patches',
  yjs: 'Yjs',
}

export const nameOf = (contender) => names[contender] ?? contender

export const whole = (value) => value.toLocaleString('en')

/** Three significant digits, but nothing finer than a hundredth. */
export function figure(value) {
  if (!Number.isFinite(value)) return '–'
  const digits = value >= 100 ? 0 : value >= 10 ? 1 : 2
  const fixed = { minimumFractionDigits: digits, maximumFractionDigits: digits }
  return value.toLocaleString('en', fixed)
}

/** `labels` columns of words, then columns of figures. */
export function markdownTable(head, rows, labels = 1) {
  const rule = head.map((_, column) => (column < labels ? '---' : '--:'))
  return [head, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |\n`).join('')
}

/** A table under its heading, or nothing if it has no rows. */
export function table(title, head, rows, labels = 1) {
  return rows.length === 0 ? '' : `### ${title}\n\n${markdownTable(head, rows, labels)}\n`
}
