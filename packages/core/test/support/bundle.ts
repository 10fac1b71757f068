import { fileURLToPath } from 'node:url'
import { build } from 'vite'

export const pathOf = (file) => fileURLToPath(new URL(`../../${file}`, import.meta.url))

/** What an app's bundler keeps of the built package when the app imports just `names`. */
export async function bundleOf(names, output = {}, mode = 'production') {
  const source = `export { ${names} } from ${JSON.stringify(pathOf('dist/index.js'))}`
  const entry = {
    name: 'entry',
    resolveId: (id) => (id === 'entry' ? id : null),
    load: (id) => (id === 'entry' ? source : null),
  }
  const built = await build({
    configFile: false,
    logLevel: 'silent',
    plugins: [entry],
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    build: {
      write: false,
      minify: false,
      rolldownOptions: {
        input: 'entry',
        external: /^@reduxjs\//,
        preserveEntrySignatures: 'strict',
        output,
      },
    },
  })
  return built.output[0]
}
