/** Every page is drawn before the browser's dialog opens; many more would freeze the tab. */
export const MOST_PAGES = 2000

export type PageChoice = { pages: number[] } | { problem: string }

/** The pages, counted from 0, that text such as `1-3, 5` names: in order, and each once. */
export function parsePageRange(text: string, pageCount: number): PageChoice {
  const parts = text
    .normalize('NFKC')
    .replace(/\s*[-–—]\s*/g, '-')
    .split(/[\s,;]+/)
    .filter(Boolean)
  if (parts.length === 0) return { problem: 'Enter the pages to print, such as 1-3, 5.' }

  const pages = new Set<number>()
  for (const part of parts) {
    if (!/^(\d+|\d+-\d*|-\d+)$/.test(part)) {
      return { problem: `“${part}” is neither a page nor a range. Write them as in 1-3, 5.` }
    }
    const [from, to = from] = part.split('-')
    const [first, last] = [Number(from || 1), Number(to || pageCount)]
    const missing = [first, last].find((page) => page < 1 || page > pageCount)
    if (missing !== undefined) {
      return { problem: `There is no page ${missing}: the document has ${countPages(pageCount)}.` }
    }
    if (first > last) return { problem: `“${part}” runs backwards. Write ${last}-${first}.` }
    for (let page = first; page <= last; page++) {
      if (pages.add(page - 1).size > MOST_PAGES) {
        return { problem: `At most ${countPages(MOST_PAGES)} print at a time. Choose a range.` }
      }
    }
  }
  return { pages: [...pages].sort((a, b) => a - b) }
}

export function countPages(count: number): string {
  return count === 1 ? '1 page' : `${count} pages`
}
