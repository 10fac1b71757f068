import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { reactAliases } from '../../test/reactVersions.js'

export const PAGE =
  '<!doctype html><html lang="en"><title>Harness</title><body style="margin:0"><main></main>'

/** One script for a page, on the built package as its export map gives it. */
export async function bundle(entryUrl, { reactMajor, mode }) {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(entryUrl)],
    bundle: true,
    write: false,
    minify: true,
    jsx: 'automatic',
    alias: reactAliases(reactMajor),
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    tsconfigRaw: {}, // The package's own would map its name to src/.
  })
  return outputFiles[0].text
}
