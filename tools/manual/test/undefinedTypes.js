// Reads the API reference as a user does, from its Markdown alone, and compiles what it declares.
import { fileURLToPath } from 'node:url'
import { marked } from 'marked'
import ts from 'typescript'

const LIBRARIES = ['@reduxjs/toolkit', 'react', 'zustand']
const CANNOT_FIND_NAME = /^Cannot find (?:name|namespace) '(\w+)'/

const codeIn = ({ tokens }) => tokens.find(({ type }) => type === 'codespan').text

/** A section opens with its declaration, or else describes an interface in a table. */
function declarationOf([heading, ...tokens]) {
  if (tokens[0]?.type === 'code') return tokens[0].text
  const generic = tokens.find(({ text }) => text?.startsWith('Type parameters:'))
  const rows = tokens.find(({ type }) => type === 'table')?.rows ?? []
  const members = rows.map(([name, type]) => `${codeIn(name)}: ${codeIn(type)}`)
  return `interface ${heading.text}${generic ? codeIn(generic) : ''} {\n${members.join('\n')}\n}`
}

function declarationsOf(page) {
  const sections = page.split(/^(?=#+ )/m).filter((section) => section.startsWith('### '))
  const tokensOf = (section) => marked.lexer(section).filter(({ type }) => type !== 'space')
  return sections.map(tokensOf).map(declarationOf)
}

function compile(code) {
  const path = fileURLToPath(new URL('page.ts', import.meta.url)).replaceAll('\\', '/')
  const options = { target: ts.ScriptTarget.ESNext, module: ts.ModuleKind.Preserve, types: [] }
  const host = ts.createCompilerHost(options)
  host.readFile = (file) => (file === path ? code : ts.sys.readFile(file))
  const program = ts.createProgram([path], options, host)
  return { program, file: program.getSourceFile(path) }
}

/** The type names on a page that neither it, TypeScript, nor one of the libraries defines. */
export function undefinedTypes(page) {
  const imports = LIBRARIES.map((name, index) => `import * as library${index} from '${name}'`)
  const { program, file } = compile([...imports, ...declarationsOf(page)].join('\n'))
  const [unreadable] = program.getSyntacticDiagnostics(file)
  if (unreadable) {
    throw new Error(`This is not TypeScript: ${file.text.substr(unreadable.start, 80)}`)
  }

  const checker = program.getTypeChecker()
  const fromLibraries = file.statements
    .filter(ts.isImportDeclaration)
    .map(({ moduleSpecifier }) => checker.getSymbolAtLocation(moduleSpecifier))
    .flatMap((library) => checker.getExportsOfModule(library).map(({ name }) => name))
  const missing = program
    .getSemanticDiagnostics(file)
    .map(({ messageText }) => CANNOT_FIND_NAME.exec(messageText)?.[1])
  return [...new Set(missing)].filter((name) => name && !fromLibraries.includes(name))
}
