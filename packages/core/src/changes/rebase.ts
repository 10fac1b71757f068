import { changeOf, editsOf, isSwap, type Change, type Edit } from './change'
import { arrive, depart } from './departures'
import { diff } from './diff'
import { rebaseArray } from './rebaseArray'
import { rebaseText } from './rebaseText'
import { conflict, siteAt, type Site } from './site'
import { ABSENT, get, isPlain, type Plain } from './values'

/** What is left of a change that was made for `base`, for a value that others have since edited. */
export function rebase(
  change: Change | undefined,
  base: unknown,
  theirs: unknown,
  site: Site,
): Change | undefined {
  const same = Object.is(base, theirs)
  // Even in a value that nobody touched, an item may arrive that has changed since it was stored.
  if (!change || (same && !site.mask.hides && !site.departed.size)) return change
  if (isSwap(change)) {
    if (!diff(base, theirs, site.mask)) return change
    conflict(site)
    const removesItem = change.to === ABSENT && isPlain(base) && theirs !== ABSENT
    return removesItem ? change : undefined
  }
  const edits = editsOf(change)
  if (Array.isArray(base) && Array.isArray(theirs)) {
    return same && !edits.some((edit) => 'at' in edit)
      ? rebaseFields(edits, base, theirs, site)
      : rebaseArray(editsOf(change), [...base], [...theirs], site)
  }
  if (isPlain(base) && isPlain(theirs)) return rebaseFields(edits, base, theirs, site)
  if (same) return change
  if (site.mask.text && typeof base === 'string' && typeof theirs === 'string') {
    return rebaseText(editsOf(change), base, theirs, site.trail)
  }
  return conflict(site)
}

function rebaseFields(
  edits: readonly Edit[],
  base: object,
  theirs: object,
  site: Site,
): Change | undefined {
  return changeOf(
    edits.flatMap<Edit>((edit) => {
      if (!('change' in edit)) return edit
      const { key } = edit
      const [old, now] = [get(base, key), get(theirs, key)]
      const here = siteAt(site, key, base as Plain)
      const change = rebase(edit.change, old, now, here)
      const to = isSwap(edit.change) && edit.change.to
      if (to === ABSENT && isPlain(old)) depart(key, old, now, here)
      if (!change || old !== ABSENT || !isPlain(to)) return change ? { key, change } : []
      const item = arrive(key, to, here)
      return item === ABSENT ? [] : { key, change: { to: item } }
    }),
  )
}
