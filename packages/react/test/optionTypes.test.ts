// The built types, under a compiler option that the packages themselves do not use.
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { expect, it } from 'vitest'

function errorsIn(code) {
  const file = fileURLToPath(new URL('app.ts', import.meta.url))
  const options = {
    strict: true,
    exactOptionalPropertyTypes: true,
    skipLibCheck: true,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    types: [],
  }
  const host = ts.createCompilerHost(options)
  host.readFile = (name) => (name === file ? code : ts.sys.readFile(name))
  const errors = ts.getPreEmitDiagnostics(ts.createProgram([file], options, host))
  return errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '))
}

it('each option of the shortcuts may be undefined under exactOptionalPropertyTypes', () => {
  const errors = errorsIn(`
    import { useUndoShortcuts, type UndoShortcutOptions } from '@backstitch/react'
    declare const options: Record<keyof UndoShortcutOptions, undefined>
    useUndoShortcuts(options)`)
  expect(errors).toEqual([])
})
