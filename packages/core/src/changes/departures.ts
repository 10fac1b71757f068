// An item that one change removes here and adds there has moved, as a card does between columns.
// It takes others' edits along, and does not come back once they have taken it away.
import { apply } from './apply'
import { diff } from './diff'
import { rebase } from './rebase'
import type { Site } from './site'
import { ABSENT, idOf, isObject } from './values'

/** An array item goes by its id, or a plain value by itself; an object under a key by that key. */
function nameOf(item: unknown): string | undefined {
  return isObject(item) && idOf(item) === undefined ? undefined : String(idOf(item) ?? item)
}

export function depart(named: unknown, base: unknown, theirs: unknown, site: Site): void {
  const name = nameOf(named)
  const mayDiffer = base !== theirs || (site.mask.hides && isObject(base))
  // An object says more than its id in a list of ids does.
  const known = site.departed.get(name!)
  if (name && mayDiffer && !isObject(known?.[0])) site.departed.set(name, [base, theirs])
}

/** The item as it is to be added, or `ABSENT`. */
export function arrive(named: unknown, item: unknown, site: Site): unknown {
  const departure = site.departed.get(nameOf(named)!)
  if (!departure) return item
  const [base, theirs] = departure
  const bothObjects = isObject(base) && isObject(item)
  // Rows of two tables can share an id. Their fields tell them apart, for their lists of ids too.
  if (bothObjects && `${Object.keys(base)}` !== `${Object.keys(item)}`) departure[1] = undefined
  if (departure[1] === ABSENT) return ABSENT
  if (!bothObjects || !departure[1]) return item
  const inside = { ...site, departed: new Map() }
  return apply(rebase(diff(base, item, site.mask), base, theirs, inside), theirs)
}
