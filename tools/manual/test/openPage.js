import { writePage } from './examples.js'
import { pageAt } from './pages.js'

let copies = 0

/**
 * The exports of the named blocks of a page, in one object. A block goes by its first line,
 * `// Toolbar.tsx`, or else by a name that it exports. Each call loads a new copy of the page,
 * so a store that a block exports starts afresh.
 */
export async function openPage(path, ...names) {
  const blocks = writePage({ ...pageAt(path), path: `${path}-copy${++copies}` })
  const exported = {}
  for (const name of names) Object.assign(exported, await import(findBlock(blocks, name).file))
  return exported
}

function findBlock(blocks, name) {
  const exportsIt = ({ text }) => new RegExp(`^export (const|function) ${name}\\b`, 'm').test(text)
  const block = blocks.find((each) => each.name === name) ?? blocks.find(exportsIt)
  if (!block) throw new Error(`The page has no block for ${name}.`)
  return block
}
