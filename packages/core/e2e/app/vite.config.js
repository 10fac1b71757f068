import { defineConfig } from 'vite'
import { fileIn } from '../../test/support/docs.ts'

const ADAPTER = `${import.meta.dirname}/storage.ts`

/** Serves the IndexedDB adapter straight from the page that shows it. */
const adapterFromDocs = {
  name: 'adapter-from-docs',
  enforce: 'pre',
  resolveId: (id) => (id === 'docs:storage.ts' ? ADAPTER : null),
  load: (id) => (id === ADAPTER ? fileIn('saved-history.md', 'storage.ts') : null),
}

export default defineConfig({ plugins: [adapterFromDocs] })
