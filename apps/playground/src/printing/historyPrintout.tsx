import type { HistoryEntry } from '@backstitch/core'
import { flowText, FONT_SIZE } from './flowText'
import type { Printable } from './printout'
import { createMeasure } from './typeface'

export interface History {
  entries: readonly HistoryEntry[]
  position: number
  savedPosition: number | null
}

const GUTTER = 4
/** On a narrower page, the time goes under the label instead of beside it. */
const WIDTH_FOR_TIME_COLUMN = 100
const timeFormat = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'medium' })

/** One row for each point in the history. Point 0 lies before the first entry. */
function rowsOf({ entries, position, savedPosition }: History) {
  return [undefined, ...entries].map((entry, point) => {
    const remarks = [
      entry && entry.commands.length > 1 && `${entry.commands.length} commands`,
      point > position && 'undone',
      point === savedPosition && 'saved',
      point === position && 'current',
    ].filter(Boolean)
    const label = entry?.label ?? 'Start'
    return {
      text: remarks.length > 0 ? `${label} (${remarks.join(', ')})` : label,
      time: entry ? formatTime(entry.time) : '',
    }
  })
}

/** An imported history can hold any number, and the formatter throws on one that is no date. */
function formatTime(time: number): string {
  return Number.isNaN(new Date(time).getTime()) ? '' : timeFormat.format(time)
}

export const historyPrintable: Printable<History> = {
  scalable: false,
  paginate(history, { body }) {
    const rows = rowsOf(history)
    const measure = createMeasure(FONT_SIZE)
    const hasTimeColumn = body.width >= WIDTH_FOR_TIME_COLUMN
    const numberWidth = measure(String(history.entries.length))
    const timeWidth = rows.reduce((widest, { time }) => Math.max(widest, measure(time)), 0)
    const paragraphs = rows.map(({ text, time }, point) => ({
      text: hasTimeColumn || time === '' ? text : `${text}\n${time}`,
      drawBeside: (baseline: number) => (
        <g textAnchor="end">
          <text x={body.x + numberWidth} y={baseline}>
            {point}
          </text>
          <text x={body.x + body.width} y={baseline}>
            {hasTimeColumn && time}
          </text>
        </g>
      ),
    }))
    const indent = { left: numberWidth + GUTTER, right: hasTimeColumn ? timeWidth + GUTTER : 0 }
    return flowText(paragraphs, body, { indent, gap: 1, keepTogether: Infinity })
  },
}
