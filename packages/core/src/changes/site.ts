import { maskAt, type Mask } from './mask'
import type { Link } from './trail'
import type { Plain } from './values'

/** Where a rebase stands, and what it gathers on its way. */
export interface Site {
  readonly mask: Mask
  readonly path: string
  /** The object of the base that holds the value. */
  readonly parent?: Plain
  readonly conflicts: string[]
  /** Leads from their texts to the base's; afterwards, from the results to the changed base's. */
  readonly trail: Link[]
  /** The items that the change removes, by name: as the base has them, and as they are now. */
  readonly departed: Map<string, [base: unknown, theirs?: unknown]>
}

export function siteAt(site: Site, key: string | number, parent?: Plain): Site {
  const path = site.path ? `${site.path}.${key}` : `${key}`
  return { ...site, mask: maskAt(site.mask, key), path, parent }
}

export function conflict(site: Site): undefined {
  site.conflicts.push(site.path)
}
