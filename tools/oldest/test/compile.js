import { relative } from 'node:path'
import { fileURLToPath } from 'node:url'

const here = fileURLToPath(new URL('..', import.meta.url))

const STRICT = {
  strict: true,
  exactOptionalPropertyTypes: true,
  skipLibCheck: false,
  noEmit: true,
  target: 'ES2022',
  module: 'NodeNext',
  jsx: 'react-jsx',
  types: [],
}

/** The built packages are linked, so by themselves they would find the workspace's newest peers. */
const PEERS = ['@reduxjs/toolkit', 'react', 'zustand/vanilla']

/** The errors in the given files and in our declarations. Those of other libraries are left out. */
export function compile(ts, include) {
  const { options, fileNames } = ts.parseJsonConfigFileContent(
    { compilerOptions: STRICT, include },
    ts.sys,
    here,
  )
  const program = ts.createProgram(fileNames, options, hostFor(ts, options))
  const ours = program.getSourceFiles().filter(({ fileName }) => !fileName.includes('node_modules'))
  const errors = ours.flatMap((file) => ts.getPreEmitDiagnostics(program, file))
  return {
    files: ours.map(({ fileName }) => relative(here, fileName)),
    errors: errors.map(({ file, messageText }) =>
      [
        file && relative(here, file.fileName),
        ts.flattenDiagnosticMessageText(messageText, ' '),
      ].join(': '),
    ),
  }
}

function hostFor(ts, options) {
  const host = ts.createCompilerHost(options)
  const resolve = (literal, from, file) => {
    const importer =
      PEERS.includes(literal.text) && !from.includes('node_modules') ? `${here}index.ts` : from
    const mode = ts.getModeForUsageLocation(file, literal, options)
    return ts.resolveModuleName(literal.text, importer, options, host, undefined, undefined, mode)
  }
  host.resolveModuleNameLiterals = (literals, from, _redirected, _options, file) =>
    literals.map((literal) => resolve(literal, from, file))
  return host
}
