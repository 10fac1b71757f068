// A Vite plugin that puts the README and docs/ beside the playground, as pages under docs/.
import { readdirSync, readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { Marked } from 'marked'
import { gfmHeadingId } from 'marked-gfm-heading-id'
import { highlight } from 'sugar-high'

const root = new URL('../../../', import.meta.url)
const read = (path) => readFileSync(new URL(path, root))
const list = (folder) => readdirSync(new URL(folder, root)).map((name) => `${folder}/${name}`)

const STYLES = ['apps/playground/src/ui/theme.css', 'apps/playground/scripts/docs.css']
const TYPES = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
}

/** Maps each file of the repository that is published to its name under docs/. */
function publishedNames() {
  const manual = [...list('docs').filter((path) => path.endsWith('.md')), ...list('docs/images')]
  return new Map([
    ...manual.map((path) => [path, posix.relative('docs', path).replace(/\.md$/, '.html')]),
    ['README.md', 'index.html'],
    ['docs/README.md', 'contents.html'],
    ['CONTRIBUTING.md', 'contributing.html'],
    ['apps/playground/README.md', 'inside-the-playground.html'],
    ['packages/core/CHANGELOG.md', 'core-changelog.html'],
    ['packages/core/src/plugins/README.md', 'writing-a-plugin.html'],
    ['packages/core/src/plugins/persistence/format/README.md', 'stored-format.html'],
    ['packages/react/CHANGELOG.md', 'react-changelog.html'],
    ['tools/bench/README.md', 'working-on-the-benchmark.html'],
  ])
}

function renderMarkdown(path, names) {
  function walkTokens(token) {
    const isLink = token.type === 'link' || token.type === 'image'
    if (!isLink || /^(\w+:|#)/.test(token.href)) return
    const [target, hash] = token.href.split('#')
    const name = names.get(posix.join(posix.dirname(path), target))
    if (name) token.href = hash ? `${name}#${hash}` : name
    // Source files are not published, so a link to one is only its text.
    else token.type = 'text'
  }
  const code = ({ text, lang }) =>
    /^[jt]sx?$/.test(lang) && `<pre tabindex="0"><code>${highlight(text)}</code></pre>`
  return new Marked(gfmHeadingId(), { walkTokens, renderer: { code } })
    .parse(String(read(path)))
    .replaceAll(/<(pre|table)>/g, '<$1 tabindex="0">')
}

function renderPage(path, names) {
  const body = renderMarkdown(path, names)
  const title = /<h1[^>]*>(.*)<\/h1>/.exec(body)[1].replaceAll(/<[^>]*>/g, '')
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="../icon.svg">
<link rel="stylesheet" href="docs.css">
<nav><a href="index.html">Backstitch</a><a href="contents.html">Docs</a><a href="../">Playground</a></nav>
<main>${body}</main>
</html>`
}

/** Gives each file's name in the build, with the function that makes it. */
function files() {
  const names = publishedNames()
  const make = (path) => () => (path.endsWith('.md') ? renderPage(path, names) : read(path))
  return new Map([
    ['docs/docs.css', () => STYLES.map(read).join('\n')],
    ...[...names].map(([path, name]) => [`docs/${name}`, make(path)]),
  ])
}

export const docsPages = () => ({
  name: 'docs-pages',
  generateBundle() {
    for (const [fileName, make] of files()) {
      this.emitFile({ type: 'asset', fileName, source: make() })
    }
  },
  configureServer({ middlewares }) {
    middlewares.use(({ url }, response, next) => {
      const make = url.startsWith('/docs/') && files().get(url.slice(1))
      if (make) response.setHeader('Content-Type', TYPES[posix.extname(url)] ?? '').end(make())
      else next()
    })
  },
})
