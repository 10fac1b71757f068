// Every file in sample/ is compiled against the built packages, as an app would compile it.
import { readFileSync } from 'node:fs'
import newest from 'typescript'
import oldest from 'typescript-oldest'
import { expect, it } from 'vitest'
import { compile } from './compile.js'

const DECLARATIONS = [
  'core/dist/index',
  'core/dist/zustand',
  'react/dist/index',
  'react/dist/inspector',
].flatMap((name) => ['d.ts', 'd.cts'].map((ending) => `../../packages/${name}.${ending}`))

it('has the oldest TypeScript that the manual names', () => {
  const page = readFileSync(new URL('../../../docs/typescript.md', import.meta.url), 'utf8')
  expect(page).toContain(`TypeScript ${oldest.versionMajorMinor} or later`)
})

it.each([oldest, newest].map((ts) => [ts.version, ts]))(
  'TypeScript %s accepts the sample app and our declarations',
  (_, ts) => {
    const { files, errors } = compile(ts, ['sample'])
    expect(errors).toEqual([])
    expect(files).toEqual(expect.arrayContaining(DECLARATIONS))
  },
)

it('every option accepts undefined under exactOptionalPropertyTypes', () => {
  const { files, errors } = compile(newest, ['test/undefinedOptions.ts'])
  expect(errors).toEqual([])
  expect(files).toContain('test/undefinedOptions.ts')
})
