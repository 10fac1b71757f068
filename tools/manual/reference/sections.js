// The Markdown for one name: its heading, its declaration, its TSDoc and its properties.
import ts from 'typescript'
import { isOurs } from './types.js'

const CORE = '@backstitch/core'

const codeBlock = (code) => `\`\`\`ts\n${code}\n\`\`\``
const inCell = (text) => text.replace(/\s+/g, ' ').replaceAll('|', '\\|')
const inlineCode = (code) => (code.includes('`') ? `\`\` ${code} \`\`` : `\`${code}\``)
const asKey = (name) => (name.includes('-') ? `'${name}'` : name)
const linkTo = (name) => `[${name}](#${name.toLowerCase()})`

const textOf = (parts) =>
  ts.displayPartsToString(parts).replace(/\{@link (\w+) ?\}/g, (_, name) => linkTo(name))

function tagsOf(symbol, checker, tag) {
  const found = symbol.getJsDocTags(checker).filter(({ name }) => name === tag)
  return found.map(({ text }) => textOf(text))
}

function descriptionOf(symbol, checker) {
  const deprecations = tagsOf(symbol, checker, 'deprecated').map((why) => `**Deprecated.** ${why}`)
  return [textOf(symbol.getDocumentationComment(checker)), ...deprecations].join('\n\n')
}

function describeFunction(name, symbol, checker, types) {
  const type = checker.getTypeOfSymbol(symbol)
  const place = symbol.valueDeclaration
  const calls = type.getCallSignatures().map((call) => types.call(name, call, place))
  const parameters = tagsOf(symbol, checker, 'param').map((text) => text.replace(/^\w+/, '- `$&`:'))
  return {
    heading: `${name}()`,
    code: calls.join('\n'),
    notes: [parameters.join('\n'), noteOnProperties(symbol, type, checker, types)],
  }
}

/** A function may be more than its call: an action creator, or `command` with its `withTypes`. */
function noteOnProperties(symbol, type, checker, types) {
  const actionType = type.getProperty('type') && checker.getTypeOfSymbol(type.getProperty('type'))
  if (actionType?.isStringLiteral()) {
    return `An action creator with \`.match\`, whose \`.type\` is \`'${actionType.value}'\`.`
  }
  const names = type.getProperties().map(({ name }) => inlineCode(`.${name}`))
  return names.length > 0 && `It also has ${names.join(', ')}: see \`${types.typeOf(symbol)}\`.`
}

function propertyTable(type, checker, types) {
  const rows = type
    .getProperties()
    .filter((property) => isOurs(property) && tagsOf(property, checker, 'internal').length === 0)
    .map((property) => [
      inlineCode(asKey(property.name) + (property.flags & ts.SymbolFlags.Optional ? '?' : '')),
      inlineCode(types.typeOf(property)),
      descriptionOf(property, checker),
    ])
  const lines = [['Property', 'Type', 'Description'], ['-', '-', '-'], ...rows]
  return rows.length > 0 && lines.map((cells) => `| ${cells.map(inCell).join(' | ')} |`).join('\n')
}

function describeObject(symbol, checker, types) {
  const type = checker.getDeclaredTypeOfSymbol(symbol)
  const parameters = symbol.declarations[0].typeParameters?.map(types.asWritten).join(', ')
  // The table lists what is inherited from our own types, but not all that an `Error` has.
  const foreign = type.getBaseTypes().filter((base) => base.symbol && !isOurs(base.symbol))
  const bases = foreign.filter((base) => !base.aliasSymbol)
  return {
    notes: [
      parameters && `Type parameters: \`<${parameters}>\``,
      ...bases.map((base) => `Extends \`${checker.typeToString(base)}\`.`),
      propertyTable(type, checker, types),
    ],
  }
}

/** A table cannot show a call or an index signature. */
const fitsTable = (node) =>
  ts.isClassDeclaration(node) ||
  (ts.isInterfaceDeclaration(node) && node.members.every((member) => member.name))

function describe(name, symbol, checker, types) {
  const [declaration] = symbol.declarations
  if (fitsTable(declaration)) return describeObject(symbol, checker, types)
  if (!symbol.valueDeclaration) return { code: types.asWritten(declaration) }
  if (checker.getTypeOfSymbol(symbol).getCallSignatures().length > 0) {
    return describeFunction(name, symbol, checker, types)
  }
  return { code: `const ${name}: ${types.typeOf(symbol)}` }
}

export function sectionOf({ name, symbol, from = CORE }, checker, types) {
  const { heading = name, code, notes = [] } = describe(name, symbol, checker, types)
  const parts = [
    `### ${heading}`,
    code && codeBlock(code),
    from !== CORE && `From \`${from}\`.`,
    descriptionOf(symbol, checker),
    ...tagsOf(symbol, checker, 'example'),
    ...notes,
  ]
  return parts.filter(Boolean).join('\n\n')
}
