import { readFileSync } from 'node:fs'

/** The fenced blocks of a page, by its path from the root, in order. */
export function blocksOf(page) {
  const text = readFileSync(new URL(`../../../../${page}`, import.meta.url), 'utf8')
  const fences = text.replaceAll('\r\n', '\n').matchAll(/^```(\w+)\n(.*?)^```$/gms)
  return [...fences].map(([, language, code]) => ({ language, code }))
}
