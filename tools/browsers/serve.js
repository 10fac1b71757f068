// Vitest's global set-up: serves the test pages and the built playground, each on a free port.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import sirv from 'sirv'
import { docsBlocks } from '../../scripts/docsBlocks.js'

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url))

async function serveFolder(folder) {
  const serveFile = sirv(pathOf(folder))
  const answer = (request, response) =>
    request.url.startsWith('/unanswered') || serveFile(request, response)
  const server = createServer(answer).listen(0, '127.0.0.1')
  await once(server, 'listening')
  return { server, url: `http://127.0.0.1:${server.address().port}/` }
}

export default async function serve({ provide }) {
  await build({
    entryPoints: ['page/**/main.jsx', 'page/**/index.html'],
    absWorkingDir: pathOf('.'),
    outdir: pathOf('dist'),
    bundle: true,
    minify: true,
    define: { 'process.env.NODE_ENV': '"development"' },
    format: 'esm',
    jsx: 'automatic',
    loader: { '.html': 'copy' },
    plugins: [docsBlocks('docs:rich-text/', 'docs/rich-text.md')],
  })
  const controls = await serveFolder('dist')
  const playground = await serveFolder('../../apps/playground/dist')
  provide('urls', {
    controls: controls.url,
    editors: `${controls.url}editors/`,
    playground: playground.url,
  })
  return () => [controls, playground].forEach(({ server }) => server.close().closeAllConnections())
}
