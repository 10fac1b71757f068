/** Whether a cut at `index` would split a surrogate pair. */
export function splitsPair(text: string, index: number): boolean {
  return (text.codePointAt(index - 1) ?? 0) > 0xffff
}

export function keepStart(text: string, length: number): string {
  if (text.length <= length) return text
  return `${text.slice(0, splitsPair(text, length) ? length - 1 : length)}…`
}

export function keepEnd(text: string, length: number): string {
  if (text.length <= length) return text
  const start = text.length - length
  return `…${text.slice(splitsPair(text, start) ? start + 1 : start)}`
}

/** Keeps `length` characters at either end. */
export function cutMiddle(text: string, length: number): string {
  if (text.length <= 2 * length) return text
  return keepStart(text, length) + keepEnd(text, length).slice(1)
}
