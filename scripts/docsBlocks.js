import { readFileSync } from 'node:fs'

const NAMED_BLOCK = /^```tsx?\n\/\/ (\w+)\.tsx?\n([^]*?)^```/gm

/** The block of a page that starts with `// <name>.ts` or `.tsx`. */
export function codeOf(page, name) {
  const markdown = readFileSync(new URL(`../${page}`, import.meta.url), 'utf8')
  const block = [...markdown.matchAll(NAMED_BLOCK)].find((match) => match[1] === name)
  if (!block) throw new Error(`${page} has no example named ${name}.`)
  return block[2]
}

/** An esbuild plugin that serves `<prefix>store` from the page's block `// store.ts`. */
export const docsBlocks = (prefix, page) => ({
  name: page,
  setup({ onResolve, onLoad, initialOptions }) {
    const namespace = page
    const named = (name) => ({ path: name.replace(/\.tsx?$/, ''), namespace })
    onResolve({ filter: new RegExp(`^${prefix}`) }, ({ path }) => named(path.slice(prefix.length)))
    onResolve({ filter: /^\.\//, namespace }, ({ path }) => named(path.slice('./'.length)))
    onLoad({ filter: /./, namespace }, ({ path }) => ({
      contents: codeOf(page, path),
      loader: 'tsx',
      resolveDir: initialOptions.absWorkingDir,
    }))
  },
})
