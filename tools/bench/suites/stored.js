// Exporting and importing a long history, at a tenth and at all of its length.
import { figure, table, whole } from '../report/format.js'
import { LEVEL, ratioAtMost } from '../report/targets.js'

export const jobs = [13_715, 137_154].map((count) => ({
  id: `stored/${count}`,
  group: 'stored',
  measure: 'stored',
  trace: 'seph-blog1',
  count,
}))

export function tables(results) {
  const rows = jobs
    .map(({ id }) => results.get(id))
    .filter(Boolean)
    .map(({ entries, megabytes, exportTime, importTime }) => [
      whole(entries),
      ...[megabytes, exportTime / 1000, importTime / 1000].map(figure),
    ])
  return table('Export and import', ['Entries', 'Size (MB)', 'Export (ms)', 'Import (ms)'], rows, 0)
}

export function targets(results) {
  const [tenth, all] = jobs.map(({ id }) => results.get(id))
  return ['export', 'import'].map((way) => {
    const perEntry = (taken) => taken?.[`${way}Time`] / taken?.entries
    const name = `stored: ${way} per entry, whole history / a tenth of it`
    return ratioAtMost(LEVEL, name, perEntry(all), perEntry(tenth), 'µs')
  })
}
