// The built packages as a browser loads them from an import map: untouched, and with no `process`.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { expect, test } from '@playwright/test'
import { compile } from '../test/readmeExample.js'

const require = createRequire(import.meta.url)
const readBuild = (file) => readFileSync(new URL(file, import.meta.url), 'utf8')

const OURS = {
  '@backstitch/core': readBuild('../../core/dist/index.js'),
  '@backstitch/react': readBuild('../dist/index.js'),
  '@backstitch/react/inspector': readBuild('../dist/inspector.js'),
}
const importsOf = (code) =>
  [...code.matchAll(/^(?:import .*|\}) from "(.+)";$/gm)].map(([, name]) => name)
const IMPORTED = new Set(['react-dom/client', ...Object.values(OURS).flatMap(importsOf)])
const LIBRARIES = [...IMPORTED].filter((name) => !(name in OURS))

const APP = `
  import { HistoryInspector } from '@backstitch/react/inspector'
  import { createRoot } from 'react-dom/client'
  import { Provider } from 'react-redux'
  import { added, store } from 'readme:store.ts'
  import { UndoButton } from 'readme:UndoButton.tsx'

  store.dispatch(added('Buy thread'))
  createRoot(document.querySelector('main')).render(
    <Provider store={store}>
      <UndoButton />
      <HistoryInspector />
    </Provider>,
  )`

/** Other people's libraries as a CDN serves them: modules in which `process` has been replaced. */
async function libraryModules() {
  const bundle = await compile(
    LIBRARIES.map((name, index) => `export * as library${index} from '${name}'`).join('\n'),
    {
      format: 'esm',
      define: { 'process.env.NODE_ENV': '"production"' },
      nodePaths: [
        require.resolve('@backstitch/core/package.json').replace('package.json', 'node_modules'),
      ],
    },
  )
  const libraries = await import(`data:text/javascript,${encodeURIComponent(bundle)}`)
  const modules = LIBRARIES.map((name, index) => {
    const names = Object.keys(libraries[`library${index}`]).filter((name) => name !== 'default')
    return [
      name,
      `import { library${index} as all } from 'libraries'; export const { ${names} } = all`,
    ]
  })
  return { libraries: bundle, ...Object.fromEntries(modules) }
}

async function expectExampleToRun(page, ours) {
  const app = await compile(APP, { format: 'esm', packages: 'external' })
  const modules = { ...(await libraryModules()), ...ours, app }
  const imports = Object.fromEntries(Object.keys(modules).map((name) => [name, `/${name}`]))
  const html = `<!doctype html><main></main>
    <script type="importmap">${JSON.stringify({ imports })}</script>
    <script type="module" src="/app"></script>`
  await page.route('**/*', (route) => {
    const body = modules[new URL(route.request().url()).pathname.slice(1)]
    return route.fulfill(
      body ? { body, contentType: 'text/javascript' } : { body: html, contentType: 'text/html' },
    )
  })
  const errors = []
  page.on('pageerror', ({ message }) => errors.push(message))
  await page.goto('http://localhost/')
  expect(errors).toEqual([])

  await page.getByRole('button', { name: 'Undo Add to-do' }).click()
  await expect(page.locator('[aria-current=step]')).toContainText('Start')
  await page.keyboard.press('Control+y')
  await expect(page.locator('[aria-current=step]')).toContainText('Add to-do')
  expect([errors, await page.evaluate('typeof process')]).toEqual([[], 'undefined'])
}

test("the README's example and the inspector run", ({ page }) => expectExampleToRun(page, OURS))
