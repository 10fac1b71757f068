import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pagesWithExamples, root } from './pages.js'

export const folder = join(import.meta.dirname, '../.examples')

/** `expression // → value`, which becomes an assertion. */
export const CLAIM = /^(\s*)(.+?) \/\/ → (.+)$/gm

export function write(directory, name, code) {
  mkdirSync(join(folder, directory), { recursive: true })
  writeFileSync(join(folder, directory, name), code)
  return join(folder, directory, name)
}

/** A block that starts with `// name.ts` can be imported by the later blocks of its page. */
export function blocksOf({ path, tokens }) {
  const blocks = tokens.filter(({ type, lang }) => type === 'code' && /^tsx?$/.test(lang))
  return blocks.map((block, index) => {
    const { text, lang } = block
    const name = /^\/\/ (\S+\.tsx?)\n/.exec(text)?.[1] ?? `example${index + 1}.${lang}`
    const before = tokens.slice(0, tokens.indexOf(block))
    const intro = before.findLast(({ type }) => type === 'paragraph')?.text ?? ''
    return { title: `${path}, ${name}`, directory: path.replace(/\W/g, '-'), name, text, intro }
  })
}

/** Writes out a page's blocks for TypeScript and Vitest. */
export function writePage(page) {
  return blocksOf(page).map(({ title, directory, name, text }) => {
    const checked = text.replace(CLAIM, '$1expect($2).toEqual($3)')
    const ending = checked === text ? 'export {}' : "import { expect } from 'vitest'"
    const file = write(directory, name, `${checked}\n${ending}\n`)
    return { title, name, text, file, makesClaims: checked !== text }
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
  return pagesWithExamples.flatMap(writePage)
}
