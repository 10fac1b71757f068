// Makes docs/api.md from the public names, their types and their TSDoc. Run it as `npm run docs`.
import { writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { format, resolveConfig } from 'prettier'
import ts from 'typescript'
import { inGroups } from './reference/groups.js'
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

Every export, grouped by job. Start with the [guide](guide.md). Import from \`@backstitch/core\` unless
a section says otherwise. A type that is not defined here comes from TypeScript, Redux Toolkit, React or
zustand. \`npm run docs\` generates this page from the TSDoc.`

const SUPPORTING = `## Supporting types

The types above are made of these, which cannot be imported.`

function createProgram() {
  const file = fromHere('tsconfig.reference.json')
  const { config } = ts.readConfigFile(file, ts.sys.readFile)
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, fromHere('.'))
  return ts.createProgram(Object.values(ENTRY_POINTS), options)
}

function exportsOf(program, [from, path]) {
  const checker = program.getTypeChecker()
  const exported = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)))
    .map((alias) => ({ name: alias.name, symbol: resolveAlias(checker, alias), from }))
  const bare = exported.find(({ symbol }) => symbol.getDocumentationComment(checker).length === 0)
  if (bare) throw new Error(`${bare.name} is public, and needs a TSDoc comment.`)
  return exported
}

function contentsLine({ title, members }) {
  const isValue = ({ symbol }) => symbol.flags & ts.SymbolFlags.Value
  const names = members.filter(isValue).map(({ name }) => `[\`${name}\`](#${name.toLowerCase()})`)
  return `- **[${title}](#${title.toLowerCase().replaceAll(' ', '-')}):** ${names.join(', ')}`
}

export async function makeReference() {
  const program = createProgram()
  const checker = program.getTypeChecker()
  const types = createTypePrinter(checker)
  const exported = Object.entries(ENTRY_POINTS).flatMap((entry) => exportsOf(program, entry))
  const groups = inGroups(exported)
  const parts = [INTRO, groups.map(contentsLine).join('\n')]
  for (const { title, intro, members } of groups) {
    parts.push(`## ${title}`, intro, ...members.map((member) => sectionOf(member, checker, types)))
  }

  const defined = new Set(exported.map(({ symbol }) => symbol))
  parts.push(SUPPORTING)
  // A section may mention further types, which join the set and so are visited too.
  for (const symbol of types.mentioned) {
    if (isOurs(symbol) && !defined.has(symbol)) {
      parts.push(sectionOf({ name: symbol.name, symbol }, checker, types))
    }
  }
  const style = { ...(await resolveConfig(referenceFile)), filepath: referenceFile }
  return format(parts.join('\n\n'), style)
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeFileSync(referenceFile, await makeReference())
}
