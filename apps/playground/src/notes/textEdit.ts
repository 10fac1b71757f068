import type { TextRange } from './note'

/** Replaces a range with `text`. */
export interface TextEdit extends TextRange {
  text: string
}

const isLowSurrogate = (text: string, index: number) => (text.charCodeAt(index) & 0xfc00) === 0xdc00

/**
 * Finds the one edit that turns `before` into `after`. Among repeated letters that is ambiguous,
 * so the edit is made to cover `near`: where the selection began, and where the caret now is.
 */
export function findEdit(before: string, after: string, near?: TextRange): TextEdit {
  const shorter = Math.min(before.length, after.length)
  const longestTail = Math.min(shorter, near ? after.length - near.end : Infinity)
  let tail = 0
  while (tail < longestTail && before.at(-1 - tail) === after.at(-1 - tail)) tail++
  const longestHead = Math.min(shorter - tail, near?.start ?? Infinity)
  let start = 0
  while (start < longestHead && before[start] === after[start]) start++
  if (start > 0 && isLowSurrogate(before, start)) start--
  if (tail > 0 && isLowSurrogate(before, before.length - tail)) tail--
  return { start, end: before.length - tail, text: after.slice(start, after.length - tail) }
}

/** The nearest range that is within the text and splits no character. A caret stays a caret. */
export function widened(text: string, range: TextRange): TextRange {
  const [start, end] = [Math.min(range.start, text.length), Math.min(range.end, text.length)]
  const whole = end + Number(isLowSurrogate(text, end))
  return { start: start < end ? start - Number(isLowSurrogate(text, start)) : whole, end: whole }
}

/** Where an offset is after an edit. */
export function mapOffset(offset: number, { start, end, text }: TextEdit): number {
  if (offset <= start) return offset
  return Math.max(offset, end) + text.length - (end - start)
}
