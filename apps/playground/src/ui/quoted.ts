const LONGEST = 24

/** The start of a user's text, on one line and in quotation marks, for a label. */
export function quoted(text: string): string {
  // A pasted book need not be read to its end.
  const words = text.trim().slice(0, 20 * LONGEST)
  const segments = new Intl.Segmenter().segment(words.replace(/\s+/g, ' '))
  const letters = Array.from(segments, ({ segment }) => segment)
  const start = letters.slice(0, LONGEST).join('')
  return letters.length > LONGEST ? `“${start.trimEnd()}…”` : `“${start}”`
}
