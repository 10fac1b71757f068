import { diffWordsWithSpace } from 'diff'
import { cutMiddle, keepEnd, keepStart, splitsPair } from './shorten'

export interface TextPart {
  kind: 'kept' | 'added' | 'removed'
  text: string
}

const CONTEXT_LENGTH = 24
const EDIT_END_LENGTH = 80
const MAX_PARTS = 40
/** Past these a word diff takes too long for a click, and the stretch is shown as replaced. */
const MAX_EDITS = 400
const MAX_COMPARED_LENGTH = 200_000

/** A colour or an id reads better whole than with single characters marked. */
export function isRunningText(text: string): boolean {
  return text.length > 40 || /\s/.test(text)
}

/** The edits from `before` to `after`, each with a little of the text around it. */
export function diffText(before: string, after: string): TextPart[] {
  const head = commonHead(before, after)
  const tail = commonTail(before.slice(head), after.slice(head))
  const middleOf = (text: string) => text.slice(head, text.length - tail)
  const edits = diffWords(middleOf(before), middleOf(after))
  const shown = edits.slice(0, MAX_PARTS).map(({ kind, text }) => ({
    kind,
    text: cutMiddle(text, kind === 'kept' ? CONTEXT_LENGTH : EDIT_END_LENGTH),
  }))
  const rest = edits.length > MAX_PARTS ? '…' : after.slice(after.length - tail)
  const parts: TextPart[] = [
    { kind: 'kept', text: keepEnd(after.slice(0, head), CONTEXT_LENGTH) },
    ...shown,
    { kind: 'kept', text: keepStart(rest, CONTEXT_LENGTH) },
  ]
  return parts.filter(({ text }) => text !== '')
}

function diffWords(before: string, after: string): TextPart[] {
  const words =
    before.length + after.length <= MAX_COMPARED_LENGTH &&
    diffWordsWithSpace(before, after, { maxEditLength: MAX_EDITS })
  if (!words) {
    return [
      { kind: 'removed', text: before },
      { kind: 'added', text: after },
    ]
  }
  return words.map(({ added, removed, value }) => ({
    kind: added ? 'added' : removed ? 'removed' : 'kept',
    text: value,
  }))
}

function commonHead(a: string, b: string): number {
  let length = 0
  while (length < a.length && a[length] === b[length]) length++
  return splitsPair(a, length) ? length - 1 : length
}

function commonTail(a: string, b: string): number {
  let length = 0
  while (length < a.length && a[a.length - 1 - length] === b[b.length - 1 - length]) length++
  return splitsPair(a, a.length - length) ? length - 1 : length
}
