// Two texts often leave open what was done: the second "c" in "ccat" is as good as the first. A
// *reading* settles that, by naming the stretches that the texts share.
import { addStretch, align, sharedHead, type Shared, type Stretch } from './align'

const SHORTEST_MATCH = 4

/**
 * What two texts seem to share. Given where in `older` the same person's last edit ended, a reading
 * that goes on from there is taken. Otherwise an edit lies at the edge of a line or word, if it can.
 */
export function sharedByLooks(newer: string, older: string, lastEnd?: number): Stretch[] {
  const found = align(newer, older, SHORTEST_MATCH)
  const end = { from: newer.length, to: older.length, length: 0 }
  const shared: Stretch[] = []
  let previous: Stretch = { from: 0, to: 0, length: 0 }
  for (const next of [...found, end]) {
    const by = slideOf(previous, next, newer, older, lastEnd)
    addWhole(shared, newer, { ...previous, length: previous.length + by })
    previous = { from: next.from + by, to: next.to + by, length: next.length - by }
  }
  addWhole(shared, newer, previous)
  return shared
}

/** The reading in which one edit ends at `caret` in the newer text, if there is such a reading. */
export function sharedByCaret(newer: string, older: string, caret: number): Stretch[] | undefined {
  const isOffset = Number.isInteger(caret) && caret >= 0 && caret <= newer.length
  if (!isOffset || splitsCharacter(newer, caret) || !older.endsWith(newer.slice(caret))) return
  const tail = newer.length - caret
  const head = sharedHead(newer.slice(0, caret), older.slice(0, older.length - tail))
  const shared: Stretch[] = []
  addWhole(shared, newer, { from: 0, to: 0, length: head })
  addStretch(shared, caret, older.length - tail, tail)
  return shared
}

/** How far to move the insertion or deletion between two stretches, which leaves the texts as they are. */
function slideOf(previous: Stretch, next: Stretch, newer: string, older: string, lastEnd?: number) {
  const [from, to] = [previous.from + previous.length, previous.to + previous.length]
  const [inserted, deleted] = [next.from - from, next.to - to]
  if (!inserted === !deleted) return 0
  const [text, start, end] = inserted ? [newer, from, next.from] : [older, to, next.to]
  let [least, most] = [0, 0]
  while (least > -previous.length && text[start + least - 1] === text[end + least - 1]) least--
  while (most < next.length && text[start + most] === text[end + most]) most++

  const fits = (by: number) => by >= least && by <= most && !splitsCharacter(text, start + by)
  // Backspace ends where the last edit did. Typing and the Delete key start there.
  const goingOn = lastEnd === undefined ? undefined : [lastEnd - next.to, lastEnd - to].find(fits)
  if (goingOn !== undefined) return goingOn
  const scoreOf = (by: number) =>
    fits(by) ? edgeAt(text, start + by) + edgeAt(text, end + by) : -1
  let best = most
  for (let by = most - 1; by >= least; by--) if (scoreOf(by) > scoreOf(best)) best = by
  return best
}

/** Leaves out half a surrogate pair at either end. */
function addWhole(shared: Stretch[], newer: string, { from, to, length }: Stretch): void {
  const start = splitsCharacter(newer, from) ? 1 : 0
  const end = splitsCharacter(newer, from + length) ? 1 : 0
  addStretch(shared, from + start, to + start, length - start - end)
}

/** The place in a reading's first text just after the last character that is before `at` in its second. */
export function positionAfter(shared: Shared, at: number): number {
  let position = 0
  for (const { from, to, length } of shared) {
    if (to >= at) break
    position = from + Math.min(length, at - to)
  }
  return position
}

const PUNCTUATION = /[!-/:-@[-`{-~]/

function kindOf(character: string): 'line' | 'space' | 'punctuation' | 'word' {
  if (!character || character === '\n' || character === '\r') return 'line'
  if (/\s/.test(character)) return 'space'
  return PUNCTUATION.test(character) ? 'punctuation' : 'word'
}

/**
 * Where a person would start or end an edit: 3 at the edge of a line, 2 at that of a word, and else 0.
 * So two edges count for more than any one.
 */
export function edgeAt(text: string, offset: number): number {
  const [before, after] = [kindOf(text.charAt(offset - 1)), kindOf(text.charAt(offset))]
  if (before === 'line' || after === 'line') return 3
  return before === after ? 0 : 2
}

/** Between the halves of a surrogate pair. */
function splitsCharacter(text: string, offset: number): boolean {
  return text.charCodeAt(offset) >> 10 === 0xdc00 >> 10
}
