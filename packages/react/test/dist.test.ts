import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { expect, it } from 'vitest'

const root = fileURLToPath(new URL('..', import.meta.url))
const read = (file) => readFileSync(`${root}dist/${file}`, 'utf8')

it.each(['index.js', 'index.cjs', 'inspector.js', 'inspector.cjs'])(
  "%s starts with 'use client'",
  (file) => expect(read(file)).toMatch(/^("use strict";\s*)?"use client";/),
)

it.each(['index.js', 'index.cjs'])('%s holds nothing of the inspector', (file) => {
  expect(read(file)).not.toMatch(/virtua|"diff"|bsi-/)
})

/** What an app's bundler keeps of this package and the core when the app imports just `names`. */
async function bundleOf(names, entry) {
  const { outputFiles } = await build({
    stdin: { contents: `export { ${names} } from './dist/${entry}'`, resolveDir: root },
    external: ['@reduxjs/toolkit', 'react', 'react-dom', 'react-redux'],
    tsconfigRaw: {},
    format: 'esm',
    bundle: true,
    write: false,
  })
  return outputFiles[0].text
}

const pluginPartsIn = (code) =>
  code.match(/(?<=function )(branches|checkpoints|selectBranches|selectCheckpoints)(?=\()/g) ?? []

it.each([
  ['useUndo, useDirty, useHistoryEntries, useHistoryEvent', []],
  ['useBranches', ['selectBranches']],
  ['useCheckpoints', ['selectCheckpoints']],
])('of the plugins, a bundle of %s holds only %j', async (names, expected) => {
  expect(pluginPartsIn(await bundleOf(names, 'index.js'))).toEqual(expected)
})

it("the inspector brings the plugins' selectors, and not the plugins", async () => {
  const parts = pluginPartsIn(await bundleOf('HistoryInspector', 'inspector.js'))
  expect(parts).toEqual(['selectBranches', 'selectCheckpoints'])
})

// Plain Node, so there is no window and the package's own export map picks the files.
it.each([
  ['module', 'await import'],
  ['commonjs', 'require'],
])('as %s, renders on a server, with one HistoryScope for both entry points', (type, load) => {
  const script = `
    const { createElement: h } = ${load}('react')
    const { renderToString } = ${load}('react-dom/server')
    const { Provider } = ${load}('react-redux')
    const { configureStore } = ${load}('@reduxjs/toolkit')
    const { undoHistory } = ${load}('@backstitch/core')
    const { HistoryScope, ...hooks } = ${load}('@backstitch/react')
    const { HistoryInspector } = ${load}('@backstitch/react/inspector')

    const store = configureStore({
      reducer: (state = { notes: { a: {}, b: {} } }) => state,
      enhancers: (defaults) => defaults().concat(undoHistory({ scopes: { notes: { each: 'notes' } } })),
    })
    function App() {
      for (const [name, useHook] of Object.entries(hooks)) if (name.startsWith('use')) useHook()
      return h(HistoryScope, { id: 'notes/b' }, h(HistoryInspector))
    }
    console.log(renderToString(h(Provider, { store }, h(App))))`
  const html = execFileSync(process.execPath, [`--input-type=${type}`, '-e', script], { cwd: root })
  expect(html.toString()).toContain('<option value="notes/b" selected="">')
})
