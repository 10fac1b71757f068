import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { pathOf } from '../support/bundle'
import { blocksOf } from '../support/docs'
import { createEditor } from '../support/editor'

async function importPlugin() {
  const [{ code }] = blocksOf('packages/core/src/plugins/README.md')
  const folder = mkdtempSync(join(tmpdir(), 'backstitch-plugin-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const file = join(folder, 'undoCount.ts')
  writeFileSync(file, code.replaceAll("'../base'", JSON.stringify(pathOf('src/plugins/base.ts'))))
  return import(file)
}

it('the plugin in the plugins README counts undos, through a rollback too', async () => {
  const { undoCount, selectUndoCount } = await importPlugin()
  const editor = createEditor(undefined, { plugins: [undoCount()] })
  const count = () => selectUndoCount(editor.store.getState())
  editor.add('a').add('b').jump(0).begin('Drag').add('c').cancel()
  expect(count()).toBe(2)
  editor.begin('Drag').add('c').dispatch({ type: 'undoHistory/resetCount' }).cancel()
  expect([count(), editor.labels()]).toEqual([0, ['a', 'b']])
})
