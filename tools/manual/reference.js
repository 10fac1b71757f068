// Makes docs/api.md from the public names, their types and their TSDoc. Run it as `npm run docs`.
import { writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { format, resolveConfig } from 'prettier'
import ts from 'typescript'
import { sectionOf } from './reference/sections.js'
import { createTypePrinter, isOurs, resolveAlias } from './reference/types.js'

const fromHere = (path) => fileURLToPath(new URL(path, import.meta.url))

export const referenceFile = fromHere('../../docs/api.md')

const ENTRY_POINTS = {
  '@backstitch/core': fromHere('../../packages/core/src/index.ts'),
  '@backstitch/core/zustand': fromHere('../../packages/core/src/zustand/index.ts'),
  '@backstitch/react': fromHere('../../packages/react/src/index.ts'),
  '@backstitch/react/inspector': fromHere('../../packages/react/src/inspector/index.ts'),
}

const INTRO = `# API reference

Generated from the TSDoc by \`npm run docs\`. Start with the [guide](guide.md). A type that this page
does not define comes from TypeScript, Redux Toolkit, React or zustand.`

const SUPPORTING = `## Supporting types

The types above are made of these, which cannot be imported.`

function createProgram() {
  const file = fromHere('tsconfig.reference.json')
  const { config } = ts.readConfigFile(file, ts.sys.readFile)
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, fromHere('.'))
  return ts.createProgram(Object.values(ENTRY_POINTS), options)
}

const isValue = ({ symbol }) => Boolean(symbol.flags & ts.SymbolFlags.Value)
const valuesFirst = (a, b) => isValue(b) - isValue(a) || a.name.localeCompare(b.name, 'en')

function exportsOf(checker, file) {
  const exported = checker
    .getExportsOfModule(checker.getSymbolAtLocation(file))
    .map((alias) => ({ name: alias.name, symbol: resolveAlias(checker, alias) }))
  const bare = exported.find(({ symbol }) => symbol.getDocumentationComment(checker).length === 0)
  if (bare) throw new Error(`${bare.name} is public, and needs a TSDoc comment.`)
  return exported.sort(valuesFirst)
}

export async function makeReference() {
  const program = createProgram()
  const checker = program.getTypeChecker()
  const types = createTypePrinter(checker)
  const parts = [INTRO]
  const defined = new Set()
  for (const [from, path] of Object.entries(ENTRY_POINTS)) {
    parts.push(`## \`${from}\``)
    for (const { name, symbol } of exportsOf(checker, program.getSourceFile(path))) {
      parts.push(sectionOf(name, symbol, checker, types))
      defined.add(symbol)
    }
  }

  parts.push(SUPPORTING)
  // A section may mention further types, which join the set and so are visited too.
  for (const symbol of types.mentioned) {
    if (isOurs(symbol) && !defined.has(symbol)) {
      parts.push(sectionOf(symbol.name, symbol, checker, types))
    }
  }
  const style = { ...(await resolveConfig(referenceFile)), filepath: referenceFile }
  return format(parts.join('\n\n'), style)
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeFileSync(referenceFile, await makeReference())
}
