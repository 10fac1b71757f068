import { readFileSync } from 'node:fs'
import { basename } from 'node:path'

const NAMED_BLOCK = /^```tsx?\n\/\/ (\w+)\.tsx?\n([^]*?)^```/gm

function codeOf(path) {
  const [page, name] = path.split('/')
  const markdown = readFileSync(new URL(`../../docs/${page}.md`, import.meta.url), 'utf8')
  const block = [...markdown.matchAll(NAMED_BLOCK)].find((match) => match[1] === name)
  if (!block) throw new Error(`docs/${page}.md has no example named ${name}.`)
  return block[2]
}

/** An esbuild plugin that serves `docs:rich-text/store` from that page's block `// store.ts`. */
export const docsBlocks = {
  name: 'docs',
  setup({ onResolve, onLoad, initialOptions }) {
    const namespace = 'docs'
    onResolve({ filter: /^docs:/ }, ({ path }) => ({ path: path.slice('docs:'.length), namespace }))
    onResolve({ filter: /^\.\//, namespace }, ({ path, importer }) => ({
      path: `${importer.split('/')[0]}/${basename(path)}`,
      namespace,
    }))
    onLoad({ filter: /./, namespace }, ({ path }) => ({
      contents: codeOf(path),
      loader: 'tsx',
      resolveDir: initialOptions.absWorkingDir,
    }))
  },
}
