// Serves an app's blocks as Vite does for a user: from its dev server, or built for production.
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build, createServer, preview } from 'vite'
import { vi } from 'vitest'
import { asJavaScript } from './app.js'

const PAGE = '<!doctype html><link rel="icon" href="data:,"><div id="root"></div>'

const LOCAL = {
  host: '127.0.0.1',
  port: 0,
  // The browser refuses a request to anywhere else, and logs an error.
  headers: {
    'Content-Security-Policy': "default-src 'self' 'unsafe-inline' 'unsafe-eval' data: blob:",
  },
}

function configFor(root, mode) {
  // Vite goes by this variable, which Vitest has set to 'test'.
  vi.stubEnv('NODE_ENV', mode)
  mkdirSync(join(root, 'public'), { recursive: true })
  writeFileSync(join(root, 'public/blank.html'), PAGE)
  copyFileSync(join(import.meta.dirname, 'load.js'), join(root, 'public/load.js'))
  return { root, configFile: false, logLevel: 'error', cacheDir: join(root, 'node_modules/.vite') }
}

function served(server, pathOf) {
  const origin = `http://127.0.0.1:${server.httpServer.address().port}`
  async function close() {
    await server.close()
    vi.unstubAllEnvs()
  }
  return { origin, urlOf: (path) => `${origin}/${pathOf(path)}`, close }
}

export async function viteDev({ root, blocks }) {
  const server = await createServer({
    ...configFor(root, 'development'),
    server: { ...LOCAL, watch: null },
    // Otherwise Vite finds each library late, and bundles them all again under an open page.
    optimizeDeps: { entries: blocks.map(({ path }) => path) },
  })
  return served(await server.listen(), (path) => path)
}

export async function viteBuild({ root, blocks }) {
  const config = configFor(root, 'production')
  const input = Object.fromEntries(blocks.map(({ path }) => [asJavaScript(path), join(root, path)]))
  // Nothing imports a block's exports here, so they would be shaken out.
  const entries = { input, preserveEntrySignatures: 'strict', output: { entryFileNames: '[name]' } }
  await build({ ...config, build: { rolldownOptions: entries } })
  return served(await preview({ ...config, preview: LOCAL }), asJavaScript)
}
