import { figure, table, whole } from './format.js'

/** What counts as level. A cost that followed the number of entries would be 10 times or more. */
export const LEVEL = 1.5
export const NOISE_MEGABYTES = 0.5

/** A target that `value` must not exceed. `basis` gives the figures behind it. */
export const atMost = (limit, name, value, basis = '') => ({ name, basis, value, limit })

export function ratioAtMost(limit, name, ours, theirs, unit) {
  const ratio = ours === 0 && theirs === 0 ? 0 : ours / theirs
  return atMost(limit, name, ratio, `${figure(ours)} / ${figure(theirs)} ${unit}`)
}

/** A time that may be so many `times` the bare store's, `plus` so many microseconds. */
export function withinBare({ times, plus }, name, ours, bare) {
  const basis = `${times} × ${figure(bare)} bare${plus ? ` + ${plus}` : ''}`
  return atMost(times * bare + plus, name, ours, basis)
}

export const isMet = ({ value, limit }) => value <= limit

/** A target whose figures were filtered out, or did not finish, is neither met nor missed. */
export const isMeasured = ({ value, limit }) => !Number.isNaN(value - limit)

const rounded = (value) => (value >= 100 ? whole(Math.round(value)) : Number(value.toPrecision(3)))

export function targetsTable(targets) {
  const rows = targets.map((target) => [
    target.name,
    target.basis,
    rounded(target.value),
    `≤ ${rounded(target.limit)}`,
    isMet(target) ? 'met' : '**missed**',
  ])
  return table('Targets', ['Check', 'From', 'Measured', 'Target', 'Result'], rows, 2)
}
