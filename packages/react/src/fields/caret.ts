// Where the caret belongs once a script has replaced a field's text, which sends it to the end.

export type Field = HTMLInputElement | HTMLTextAreaElement

/** A field's text and selection at one moment. */
export interface Reading {
  readonly text: string
  readonly start: number
  readonly end: number
  readonly direction: Field['selectionDirection']
}

/** The one stretch that differs between two texts: where it starts, and where it ends in each. */
export interface TextEdit {
  readonly start: number
  readonly oldEnd: number
  readonly newEnd: number
}

export function readField(field: Field): Reading {
  const { value: text, selectionStart, selectionEnd, selectionDirection: direction } = field
  return { text, start: selectionStart ?? text.length, end: selectionEnd ?? text.length, direction }
}

export function hasFocus(field: Field): boolean {
  return (field.getRootNode() as Document | ShadowRoot).activeElement === field
}

export function findEdit({ text: before, end: caret }: Reading, after: string): TextEdit {
  const shorter = Math.min(before.length, after.length)
  const head = countWhile(shorter, (index) => before[index] === after[index])
  const tail = countWhile(
    shorter,
    (index) => before[before.length - 1 - index] === after[after.length - 1 - index],
  )
  const growth = after.length - before.length
  const [first, last] = [after.length - tail, after.length - Math.min(tail, shorter - head)]
  const newEnd = likeliestEnd(after, first, last, caret + growth)
  return { start: Math.min(head, newEnd, newEnd - growth), oldEnd: newEnd - growth, newEnd }
}

/** Among repeated letters an edit fits in several places. Most are at the caret, or end a word. */
function likeliestEnd(text: string, first: number, last: number, atCaret: number): number {
  if (atCaret >= first && atCaret <= last && !isSecondHalf(text, atCaret)) return atCaret
  for (let end = last; end >= first; end--) {
    if (end === text.length || /\s/.test(text.charAt(end - 1) + text.charAt(end))) return end
  }
  return isSecondHalf(text, last) ? last + 1 : last
}

/** Keeps a selection with the text that it was at. */
export function carrySelection(field: Field, before: Reading, edit: TextEdit): void {
  const carry = (offset: number) => {
    if (offset <= edit.start) return offset
    return offset < edit.oldEnd ? Math.min(offset, edit.newEnd) : offset - edit.oldEnd + edit.newEnd
  }
  select(field, carry(before.start), carry(before.end), before.direction)
}

export function select(
  field: Field,
  start: number,
  end: number,
  direction?: Reading['direction'],
): void {
  // An email or number field has no selection that a script may set.
  if (field.selectionStart !== null) field.setSelectionRange(start, end, direction ?? undefined)
}

function countWhile(most: number, holds: (index: number) => boolean): number {
  let count = 0
  while (count < most && holds(count)) count++
  return count
}

/** Of a surrogate pair, as in an emoji. */
function isSecondHalf(text: string, offset: number): boolean {
  return /[\uDC00-\uDFFF]/.test(text.charAt(offset))
}
