import { defineConfig } from 'vite'
import { fileIn } from '../../test/support/docs.ts'

const PREFIX = `${import.meta.dirname}/from-docs-`

/** Serves the IndexedDB adapters straight from the page that shows them. */
const adaptersFromDocs = {
  name: 'adapters-from-docs',
  enforce: 'pre',
  resolveId: (id) => (id.startsWith('docs:') ? id.replace('docs:', PREFIX) : null),
  load: (id) =>
    id.startsWith(PREFIX) ? fileIn('docs/saved-history.md', id.slice(PREFIX.length)) : null,
}

export default defineConfig({ plugins: [adaptersFromDocs] })
