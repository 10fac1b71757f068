export const CONTENDERS = ['bare', 'backstitch', 'redux-undo', 'zundo', 'travels', 'immer', 'yjs']

const names = {
  bare: 'Bare store',
  backstitch: 'Backstitch',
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

/** A Markdown table: `labels` columns of words, then columns of figures. */
export function table(title, head, rows, labels = 1) {
  if (rows.length === 0) return ''
  const rule = head.map((_, column) => (column < labels ? '---' : '--:'))
  const lines = [head, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`)
  return `### ${title}\n\n${lines.join('\n')}\n\n`
}
