// Prints types as a user would write them, and notes which named types they mention.
import ts from 'typescript'

const { factory, NodeBuilderFlags, SymbolFlags, SyntaxKind } = ts
const FLAGS = NodeBuilderFlags.NoTruncation | NodeBuilderFlags.IgnoreErrors

export const resolveAlias = (checker, symbol) =>
  symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol

export const isOurs = ({ declarations = [] }) =>
  declarations.some((node) => !node.getSourceFile().isDeclarationFile)

/** The name of the type or value that a node refers to, if it refers to one. */
function referenceIn(node) {
  if (ts.isTypeReferenceNode(node)) return node.typeName
  if (ts.isTypeQueryNode(node)) return node.exprName
  if (ts.isExpressionWithTypeArguments(node)) return node.expression
}

/** A `?` already says that it may be `undefined`. */
function withoutUndefined(type) {
  if (!ts.isUnionTypeNode(type)) return type
  const rest = type.types.filter(({ kind }) => kind !== SyntaxKind.UndefinedKeyword)
  if (rest.length > 1) return factory.createUnionTypeNode(rest)
  return ts.isParenthesizedTypeNode(rest[0]) ? rest[0].type : rest[0]
}

function tidyParameter({ dotDotDotToken, name, questionToken, type }) {
  // The compiler calls a destructured parameter `args_1` once it has been through a tuple.
  const isNamed = ts.isIdentifier(name) && !/^args_\d+$/.test(name.text)
  const patternName = /Props$/.test(type.typeName?.text) ? 'props' : 'options'
  return factory.createParameterDeclaration(
    undefined,
    dotDotDotToken,
    isNamed ? name : patternName,
    questionToken,
    questionToken ? withoutUndefined(type) : type,
  )
}

/** Takes out what only a compiler needs: `import('…')` before a name, and destructuring. */
function tidy(original) {
  const node = ts.visitEachChild(original, tidy, undefined)
  if (ts.isParameter(node)) return tidyParameter(node)
  if (!ts.isImportTypeNode(node)) return node
  const create = node.isTypeOf ? factory.createTypeQueryNode : factory.createTypeReferenceNode
  return create(node.qualifier, node.typeArguments)
}

export function createTypePrinter(checker) {
  const printer = ts.createPrinter({ removeComments: true })
  const mentioned = new Set()

  function noteMentions(node) {
    const name = referenceIn(node)
    // The compiler leaves the symbol on a name that it made, and looks up one that it parsed.
    const symbol = name && (name.symbol ?? checker.getSymbolAtLocation(name))
    if (symbol && !(symbol.flags & SymbolFlags.TypeParameter)) {
      mentioned.add(resolveAlias(checker, symbol))
    }
    ts.forEachChild(node, noteMentions)
  }

  function print(node, place) {
    const tidied = tidy(node)
    noteMentions(tidied)
    const text = printer.printNode(ts.EmitHint.Unspecified, tidied, place.getSourceFile())
    return text.replace(/\s+/g, ' ')
  }

  return {
    mentioned,

    /** The call as the compiler resolves it, however the function was declared. */
    call(name, signature, place) {
      const kind = SyntaxKind.CallSignature
      const node = checker.signatureToSignatureDeclaration(signature, kind, place, FLAGS)
      return `function ${name}${print(node, place)}`
    },

    /** The type of a constant or a property: as written, or else as inferred. */
    typeOf(symbol) {
      const [declaration] = symbol.declarations
      const written = ts.isFunctionLike(declaration) ? undefined : declaration.type
      const node =
        written ?? checker.typeToTypeNode(checker.getTypeOfSymbol(symbol), declaration, FLAGS)
      return print(symbol.flags & SymbolFlags.Optional ? withoutUndefined(node) : node, declaration)
    },

    /** Source text, with the comments inside it. */
    asWritten(node) {
      noteMentions(node)
      return node.getText().replace(/^export /, '')
    },
  }
}
