import { basename } from 'node:path'
import { defineConfig } from 'vite'
import { codeOf } from '../../../../scripts/docsBlocks.js'

const PREFIX = `${import.meta.dirname}/from-docs-`

/** Serves the IndexedDB adapters straight from the page that shows them. */
const adaptersFromDocs = {
  name: 'adapters-from-docs',
  enforce: 'pre',
  resolveId: (id) => (id.startsWith('docs:') ? id.replace('docs:', PREFIX) : null),
  load: (id) =>
    id.startsWith(PREFIX)
      ? codeOf('docs/saved-history.md', basename(id.slice(PREFIX.length), '.ts'))
      : null,
}

export default defineConfig({ plugins: [adaptersFromDocs] })
