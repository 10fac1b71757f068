// Writes blocks out as the source files of an app, for a runner to load.
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { CLAIM, folder, write } from '../examples.js'

/** `claim` is a global, so that a block imports nothing but what the reader sees. */
function withClaims(text) {
  const claims = []
  const code = text.replace(CLAIM, (line, indent, actual, expected) => {
    claims.push(line.trim())
    return `${indent}claim(${JSON.stringify(line.trim())}, ${actual}, ${expected})`
  })
  return { code, claims }
}

/** Gives the app's folder, and each block with its `path` in there and the lines of its `claims`. */
export function writeApp(blocks) {
  const root = join(folder, 'app')
  rmSync(root, { recursive: true, force: true })
  const written = blocks.map((block) => {
    const { directory, name, text } = block
    const { code, claims } = withClaims(text)
    write(join('app', directory), name, `${code}\nexport {}\n`)
    return { ...block, path: `${directory}/${name}`, claims }
  })
  return { root, blocks: written }
}

export const asJavaScript = (path) => path.replace(/\.tsx?$/, '.js')
