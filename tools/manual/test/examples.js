import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pages, root } from './pages.js'

export const folder = join(import.meta.dirname, '../.examples')

/** `expression // → value`, which becomes an assertion. */
const CLAIM = /^(\s*)(.+?) \/\/ → (.+)$/gm

function write(directory, name, code) {
  mkdirSync(join(folder, directory), { recursive: true })
  writeFileSync(join(folder, directory, name), code)
  return join(folder, directory, name)
}

/** A block that starts with `// name.ts` can be imported by the later blocks of its page. */
export function writePage({ path, tokens }) {
  const blocks = tokens.filter(({ type, lang }) => type === 'code' && /^tsx?$/.test(lang))
  return blocks.map(({ text, lang }, index) => {
    const name = /^\/\/ (\S+\.tsx?)\n/.exec(text)?.[1] ?? `example${index + 1}.${lang}`
    const checked = text.replace(CLAIM, '$1expect($2).toEqual($3)')
    const ending = checked === text ? 'export {}' : "import { expect } from 'vitest'"
    const file = write(path.replace(/\W/g, '-'), name, `${checked}\n${ending}\n`)
    return { title: `${path}, ${name}`, file, makesClaims: checked !== text }
  })
}

/** A TSDoc example is a fragment: it becomes a function, among the names of `fragments.d.ts`. */
function writeFragments(names) {
  const imports = Object.entries(names).map(([from, list]) => `import { ${list} } from '${from}'\n`)
  for (const source of ['packages/core/src', 'packages/react/src']) {
    for (const file of readdirSync(join(root, source), { recursive: true })) {
      if (!/\.tsx?$/.test(file)) continue
      const text = readFileSync(join(root, source, file), 'utf8').replace(/^ *\* ?/gm, '')
      const bodies = [...text.matchAll(/@example\n```tsx?\n([^]*?)```/g)].map(([, code]) => code)
      const functions = bodies.map((body, i) => `export async function example${i}() {\n${body}}\n`)
      if (bodies.length) {
        write('tsdoc', `${file.replace(/\W/g, '-')}.tsx`, [...imports, ...functions].join(''))
      }
    }
  }
}

/** Writes out every example of the manual and of the TSDoc, and lists those of the manual. */
export function writeExamples(names) {
  rmSync(folder, { recursive: true, force: true })
  writeFragments(names)
  return pages.filter(({ path }) => path !== 'docs/api.md').flatMap(writePage)
}
