import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { marked } from 'marked'

export const root = join(import.meta.dirname, '../../../')

const inDocs = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'))

/** Every page of the manual, by its path from the root, as a flat list of Markdown tokens. */
export const pages = [
  'README.md',
  'CONTRIBUTING.md',
  'packages/core/README.md',
  'packages/react/README.md',
  ...inDocs.map((name) => `docs/${name}`),
].map((path) => {
  const tokens = []
  marked.walkTokens(
    marked.lexer(readFileSync(join(root, path), 'utf8')),
    (t) => void tokens.push(t),
  )
  return { path, tokens }
})
