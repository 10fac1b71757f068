import { changeOf, editsOf, isSwap, type Change, type Field, type Place } from './change'
import { diff } from './diff'
import { maskAt, type Mask } from './mask'
import { rebaseArray } from './rebaseArray'
import { rebaseText } from './rebaseText'
import type { Link } from './trail'
import { ABSENT, get, isPlain, type Plain } from './values'

/** Where a rebase stands, and what it gathers on its way. */
export interface Site {
  readonly mask: Mask
  readonly path: string
  /** The object of the base that holds the value. */
  readonly parent?: Plain
  readonly conflicts: string[]
  /** Leads from their texts to the base's; afterwards, from the results to the changed base's. */
  readonly trail: Link[]
}

export function siteAt(site: Site, key: string | number, parent?: Plain): Site {
  const path = site.path ? `${site.path}.${key}` : `${key}`
  return { ...site, mask: maskAt(site.mask, key), path, parent }
}

export function conflict(site: Site): undefined {
  site.conflicts.push(site.path)
}

/** What is left of a change that was made for `base`, for a value that others have since edited. */
export function rebase(
  change: Change | undefined,
  base: unknown,
  theirs: unknown,
  site: Site,
): Change | undefined {
  if (!change || Object.is(base, theirs)) return change
  if (isSwap(change)) {
    if (!diff(base, theirs, site.mask)) return change
    conflict(site)
    const removesItem = change.to === ABSENT && isPlain(base) && theirs !== ABSENT
    return removesItem ? change : undefined
  }
  if (isPlain(base) && isPlain(theirs)) return rebaseObject(editsOf(change), base, theirs, site)
  if (Array.isArray(base) && Array.isArray(theirs)) {
    return rebaseArray(editsOf(change), [...base], [...theirs], site)
  }
  if (site.mask.text && typeof base === 'string' && typeof theirs === 'string') {
    return rebaseText(editsOf(change), base, theirs, site.trail)
  }
  return conflict(site)
}

function rebaseObject(
  edits: readonly (Field | Place)[],
  base: Plain,
  theirs: Plain,
  site: Site,
): Change | undefined {
  return changeOf(
    edits.flatMap<Field | Place>((edit) => {
      if ('after' in edit) return edit
      const { key } = edit
      const change = rebase(edit.change, get(base, key), get(theirs, key), siteAt(site, key, base))
      return change ? { key, change } : []
    }),
  )
}
