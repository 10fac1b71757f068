/* A field's edit holds its whole new text. A macro must repeat the change, not the result. */

const segmenter = new Intl.Segmenter(undefined, { granularity: 'word' })

const wordsOf = (text: string) => Array.from(segmenter.segment(text), ({ segment }) => segment)

/**
 * Does to `text` what turned `was` into `became`. An end that was changed is changed only where
 * `text` has that end too. If nothing of `was` was kept, or it is unknown, `text` is replaced.
 */
export function rewrite(text: string, was: string | undefined, became: string): string {
  const parts = was ? partsAroundKept(was, became) : undefined
  if (!parts) return became
  const [[oldHead, oldTail], [head, tail]] = parts
  const [start, rest] = text.startsWith(oldHead) ? [head, text.slice(oldHead.length)] : ['', text]
  if (!rest.endsWith(oldTail)) return start + rest
  return start + rest.slice(0, rest.length - oldTail.length) + tail
}

type Ends = [head: string, tail: string]

/** What comes before and after the longest stretch that two texts share, in each of them. */
function partsAroundKept(was: string, became: string): [Ends, Ends] | undefined {
  const kept = became.includes(was) ? was : was.includes(became) ? became : sharedWords(was, became)
  if (kept !== was && !/[\p{L}\p{N}]/u.test(kept)) return undefined
  return [endsOf(was, kept), endsOf(became, kept)]
}

/** Prefers a place at either end, since `kept` may also occur inside a word that was added. */
function endsOf(text: string, kept: string): Ends {
  const isLast = text.endsWith(kept) && !text.startsWith(kept)
  const at = isLast ? text.length - kept.length : text.indexOf(kept)
  return [text.slice(0, at), text.slice(at + kept.length)]
}

/** Whole words only: the letters that unrelated words have in common were not kept on purpose. */
function sharedWords(a: string, b: string): string {
  const others = wordsOf(b)
  let runs: string[] = []
  let longest = ''
  for (const word of wordsOf(a)) {
    runs = others.map((other, index) => (other === word ? (runs[index - 1] ?? '') + word : ''))
    for (const run of runs) if (run.length > longest.length) longest = run
  }
  return longest
}
