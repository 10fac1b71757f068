// Serves the build as a plain static host would, at the URL given. The browser tests run on it.
import { createServer } from 'node:http'
import sirv from 'sirv'

const { hostname, port, pathname: base } = new URL(process.argv[2])
const serveFile = sirv(process.env.PLAYGROUND_DIST ?? 'dist')

createServer((request, response) => {
  if (!request.url.startsWith(base)) return response.writeHead(404).end()
  request.url = request.url.slice(base.length - 1)
  serveFile(request, response)
}).listen(Number(port), hostname)
