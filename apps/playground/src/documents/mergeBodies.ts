import { mergeChanges } from '@backstitch/core'
import type { DocumentBody } from './files/documentFile'
import { isSameJson } from './isSameJson'
import { kindOf } from './kinds'

type OfKind = { kind: string }

/** Brings their edits since `base` into ours. Where both changed one value, ours stays. */
export function mergeBodies<Body extends DocumentBody>(
  document: OfKind,
  base: Body,
  ours: Body,
  theirs: Body,
): Body {
  // Text that both gained would otherwise be inserted twice.
  if (isSameJson(ours, theirs)) return ours
  return mergeChanges(base, ours, theirs, { text: kindOf(document).scope?.text })
}

/** True if it does not matter who goes first, and the merge holds all of both sides' edits. */
export function mergesCleanly(
  document: OfKind,
  base: DocumentBody,
  ours: DocumentBody,
  theirs: DocumentBody,
): boolean {
  const merged = mergeBodies(document, base, ours, theirs)
  const without = (side: DocumentBody) => mergeBodies(document, side, merged, base)
  return (
    isSameJson(merged, mergeBodies(document, base, theirs, ours)) &&
    isSameJson(without(theirs), ours) &&
    isSameJson(without(ours), theirs)
  )
}
