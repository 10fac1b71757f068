// Runs each block as an ES module in a plain Node process, with no bundler and no loader.
import { fork } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import globals from 'globals'
import { transformWithOxc } from 'vite'
import { asJavaScript } from './app.js'

/** Only the types and the JSX go. Node also wants an ending on the imports of the page's own files. */
async function compile(file) {
  const { code } = await transformWithOxc(readFileSync(file, 'utf8'), file)
  const ownFile = /\b(from |import |import\()"(\.\/[^"]+)"/g
  writeFileSync(asJavaScript(file), code.replace(ownFile, '$1"$2.js"'))
}

/** A global of the browser's, or a style sheet. It is no excuse if Backstitch itself asks for it. */
function needsBrowser(error) {
  const [, name, place] = /^ReferenceError: (\w+) is not defined\n(.*)/.exec(error) ?? []
  const needsGlobal = name in globals.browser && !/\/packages\/\w+\/dist\//.test(place)
  return needsGlobal || error.includes('Unknown file extension ".css"')
}

function runFile(file) {
  const main = join(import.meta.dirname, 'nodeMain.js')
  // Without Vitest's flags and variables, which change how modules resolve.
  const child = fork(main, [pathToFileURL(file).href], { execArgv: [], env: {}, stdio: 'ignore' })
  return new Promise((resolve) => {
    child.on('message', resolve)
    child.on('close', (code) =>
      resolve({ errors: [`Node exited early, with ${code}`], claims: [] }),
    )
  })
}

export async function startNode({ root, blocks }) {
  await Promise.all(blocks.map(({ path }) => compile(join(root, path))))
  return {
    async run({ path }) {
      const { errors, claims } = await runFile(join(root, asJavaScript(path)))
      // Such a block has still shown that its imports resolve, since Node links before it runs.
      const others = errors.filter((error) => !needsBrowser(error))
      return { errors: others, claims, needsBrowser: others.length < errors.length }
    },
    close() {},
  }
}
