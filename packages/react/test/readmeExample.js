import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { docsBlocks } from '../../../scripts/docsBlocks.js'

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
    plugins: [docsBlocks('readme:', 'README.md')],
    ...options,
  })
  return outputFiles[0].text
}
