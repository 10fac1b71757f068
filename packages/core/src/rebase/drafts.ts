// Two drafts of one text. Unlike an undo, this knows nothing of who typed which letter, so it takes
// a replacement to be of whole words, and lets one side win where both have rewritten the same.
import { addStretch, applyToText, edgeAt, maskOf, pairElements, reversed } from '../changes'
import { sharedByLooks, splicesAround, type Shared, type Splice, type Stretch } from '../changes'
import { carryOver } from './rebuild/text'

/** Brings what changed from `base` to `theirs` into `ours`. Gives nothing unless all are texts. */
export function rebaseDrafts(base: unknown, theirs: unknown, ours: unknown): string | undefined {
  if (typeof base !== 'string' || typeof theirs !== 'string' || typeof ours !== 'string') return
  const kept = sharedInWords(ours, base)
  const editsTo = (draft: string, shared: Shared) =>
    splicesAround(shared.map(reversed), base, draft)
  const ourEdits = editsTo(ours, kept)
  const conflict = (a: Splice<string>, b: Splice<string>) =>
    isSameEdit(a, b) || clash(a, b, base) || clash(b, a, base)
  const theirEdits = editsTo(theirs, sharedInWords(theirs, base))
  const welcome = theirEdits.filter((their) => !ourEdits.some((our) => conflict(our, their)))
  return applyToText(carryOver(welcome, kept, ours).splices, ours)
}

/** What a draft shares with the base, less the letters that a word shares with its replacement. */
function sharedInWords(draft: string, base: string): Stretch[] {
  const byLooks = sharedByLooks(draft, base)
  const replacements = splicesAround(byLooks, draft, base).filter(isReplacement)
  const starts = new Set(replacements.map(({ at }) => at))
  const ends = new Set(replacements.map(({ at, remove }) => at + remove))
  const shared: Stretch[] = []
  let [doneInDraft, doneInBase] = [0, 0]
  const last = { from: draft.length, to: base.length, length: 0 }
  for (const { from, to, length } of [...byLooks, last]) {
    const cutsWord = (by: number) => isInWord(draft, from + by) || isInWord(base, to + by)
    let [start, end] = [0, length]
    if (ends.has(from)) while (start < end && cutsWord(start)) start++
    if (starts.has(from + length)) while (end > start && cutsWord(end)) end--
    const inDraft = draft.slice(doneInDraft, from + start)
    for (const word of sharedWords(inDraft, base.slice(doneInBase, to + start))) {
      addStretch(shared, doneInDraft + word.from, doneInBase + word.to, word.length)
    }
    addStretch(shared, from + start, to + start, end - start)
    doneInDraft = from + end
    doneInBase = to + end
  }
  return shared
}

/** A word that is too short to count by its looks is still that word. Each has its space with it. */
function sharedWords(draft: string, base: string): Stretch[] {
  const wordsOf = (text: string) => (draft && base ? [...text.matchAll(/\S+\s*/g)] : [])
  const [now, old] = [wordsOf(draft), wordsOf(base)]
  const spell = (words: RegExpExecArray[]) => words.map(([word]) => word)
  const { partners, stays } = pairElements(spell(now), spell(old), maskOf({}), { edits: false })
  return now.flatMap(({ index: from, 0: word }, i) => {
    const partner = stays[i] ? old[partners[i] as number] : undefined
    return partner ? { from, to: partner.index, length: word.length } : []
  })
}

/** Scripts from Thai onwards mostly put no spaces between words, so each sign there counts as one. */
function isInWord(text: string, offset: number): boolean {
  return /^[^\s\u0e00-\uffff]{2}$/.test(text.slice(offset - 1, offset + 1)) && !edgeAt(text, offset)
}

function isReplacement({ remove, insert }: Splice<string>): boolean {
  return remove > 0 && insert !== ''
}

function isSameEdit(a: Splice<string>, b: Splice<string>): boolean {
  return a.at === b.at && a.remove === b.remove && a.insert === b.insert
}

/** Whether one edit replaces words that the other has changed too. What is typed between words stays. */
function clash(edit: Splice<string>, other: Splice<string>, base: string): boolean {
  if (!isReplacement(edit)) return false
  const { at, remove, insert } = other
  const [start, end] = [edit.at, edit.at + edit.remove]
  if (remove) return at < end && start < at + remove
  const joinsWordBefore = isInWord(base.charAt(at - 1) + insert, 1)
  const joinsWordAfter = isInWord(insert + base.charAt(at), insert.length)
  return (joinsWordBefore && start < at && at <= end) || (joinsWordAfter && start <= at && at < end)
}
