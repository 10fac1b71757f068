import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'

const readme = readFileSync(new URL('../../../README.md', import.meta.url), 'utf8')

/** An esbuild plugin that serves `readme:store.ts` from the README's block of that name. */
const readmeBlocks = {
  name: 'readme',
  setup({ onResolve, onLoad, initialOptions }) {
    onResolve({ filter: /^readme:/ }, ({ path }) => ({
      path: path.slice('readme:'.length),
      namespace: 'readme',
    }))
    onLoad({ filter: /./, namespace: 'readme' }, ({ path }) => {
      const blocks = readme.split(/^```\w*\n/m)
      const contents = blocks.find((block) => block.startsWith(`// ${path}\n`))
      if (!contents) throw new Error(`The README has no example named ${path}.`)
      return { contents, loader: 'tsx', resolveDir: initialOptions.absWorkingDir }
    })
  },
}

/** Compiles a script that may import the README's examples, and the packages as they are built. */
export async function compile(contents, options) {
  const packageFolder = fileURLToPath(new URL('..', import.meta.url))
  const { outputFiles } = await build({
    stdin: { contents, loader: 'jsx', resolveDir: packageFolder },
    absWorkingDir: packageFolder,
    bundle: true,
    write: false,
    jsx: 'automatic',
    tsconfigRaw: {}, // The package's own would map its name to src/.
    plugins: [readmeBlocks],
    ...options,
  })
  return outputFiles[0].text
}
