import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { marked } from 'marked'

export const root = join(import.meta.dirname, '../../../')

const inDocs = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'))

/** A page as a flat list of Markdown tokens. */
export function parsePage(path, markdown) {
  const tokens = []
  marked.walkTokens(marked.lexer(markdown), (token) => void tokens.push(token))
  return { path, tokens }
}

/** Every page of the manual, by its path from the root. */
export const pages = [
  'README.md',
  'CONTRIBUTING.md',
  'apps/playground/README.md',
  'packages/core/CHANGELOG.md',
  'packages/core/README.md',
  'packages/core/src/plugins/README.md',
  'packages/core/src/plugins/persistence/format/README.md',
  'packages/react/CHANGELOG.md',
  'packages/react/README.md',
  'tools/bench/README.md',
  ...inDocs.map((name) => `docs/${name}`),
].map((path) => parsePage(path, readFileSync(join(root, path), 'utf8')))

export const pageAt = (path) => pages.find((page) => page.path === path)

/** The reference is left out: its blocks are signatures, and fragments from the TSDoc. */
export const pagesWithExamples = pages.filter(({ path }) => path !== 'docs/api.md')
