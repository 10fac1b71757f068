import { addStretch, type Stretch } from './align'
import { positionAfter, sharedByLooks } from './readings'
import type { Link, Trail } from './trail'

/** Where someone's last edit of running text ended. It counts only while the text is still this one. */
export interface Cursor {
  readonly text: string
  readonly offset: number
  /** Whether that edit put in the character before it, and right after an equal one. */
  readonly isUnsure: boolean
}

/** The reading of an edit by the person whose cursor this is. */
export function sharedAfterCursor(newer: string, older: string, cursor?: Cursor): Stretch[] {
  if (cursor?.text !== older) return sharedByLooks(newer, older)
  return afterMisreadKey(newer, cursor) ?? sharedByLooks(newer, older, cursor.offset)
}

/**
 * A key that is typed beside the same character may have been taken for the second of the two. If the
 * next goes between them, it was the first after all, and this edit takes it along to there.
 */
function afterMisreadKey(newer: string, { text, offset, isUnsure }: Cursor): Stretch[] | undefined {
  const [key, between] = [text.charAt(offset - 1), offset - 1]
  if (!isUnsure || text[between - 1] !== key || newer[between] === key) return
  const added = newer.length - text.length
  const goesBetween =
    newer.startsWith(text.slice(0, between)) && newer.endsWith(text.slice(between))
  if (added <= 0 || !goesBetween) return
  const shared: Stretch[] = []
  addStretch(shared, 0, 0, between - 1)
  addStretch(shared, between + added, between - 1, 1)
  addStretch(shared, offset + added, offset, text.length - offset)
  return shared
}

/** Where an edit ended, given the trail from the state after it to the one before. */
export function cursorAfter(trail: Trail): Cursor | undefined {
  const [link] = linksOf(trail)
  if (!link) return
  const { from: text, shared } = link
  let [offset, hasTyped] = [0, false]
  let [from, to] = [0, 0]
  for (const next of [...shared, { from: text.length, to: link.to.length, length: 0 }]) {
    const inserts = next.from > from
    if (inserts || (next.to > to && !hasTyped)) [offset, hasTyped] = [next.from, inserts]
    from = next.from + next.length
    to = next.to + next.length
  }
  return { text, offset, isUnsure: hasTyped && text[offset - 1] === text[offset - 2] }
}

/** A cursor after someone else's edit, given that edit's trail. */
export function moveCursor(cursor: Cursor | undefined, trail: Trail): Cursor | undefined {
  const link = cursor && linksOf(trail).find(({ to }) => to === cursor.text)
  if (!link) return cursor
  const offset = positionAfter(link.shared, cursor.offset)
  const isUnsure = cursor.isUnsure && offset > positionAfter(link.shared, cursor.offset - 1)
  return { text: link.from, offset, isUnsure }
}

function linksOf(trail: Trail): Link[] {
  return ([] as Link[]).concat(...trail.values())
}
