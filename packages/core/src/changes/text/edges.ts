// Where a person would start or end an edit.

const PUNCTUATION = /[!-/:-@[-`{-~]/

function kindOf(character: string): 'line' | 'space' | 'punctuation' | 'word' {
  if (!character || character === '\n' || character === '\r') return 'line'
  if (/\s/.test(character)) return 'space'
  return PUNCTUATION.test(character) ? 'punctuation' : 'word'
}

/** 3 at the edge of a line, 2 at that of a word, and else 0. So two edges count for more than any one. */
export function edgeAt(text: string, offset: number): number {
  const [before, after] = [kindOf(text.charAt(offset - 1)), kindOf(text.charAt(offset))]
  if (before === 'line' || after === 'line') return 3
  return before === after ? 0 : 2
}

/** Between the halves of a surrogate pair. */
export function splitsCharacter(text: string, offset: number): boolean {
  return text.charCodeAt(offset) >> 10 === 0xdc00 >> 10
}
