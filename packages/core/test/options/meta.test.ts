import { expect, it } from 'vitest'
import * as history from '../../src'
import { createEditor } from '../support/editor'

const { command } = history

it("shows the `meta` of an entry's first command", () => {
  const meta = (action, stateBefore) => ({ by: action.payload, had: stateBefore.doc.items.length })
  const editor = createEditor(undefined, { commands: [command('typed', { meta, merge: true })] })
  for (const by of ['first', 'second']) editor.edit((doc) => doc.items.push(by), 'typed', by)
  const [typed, other] = editor.add('other').jump(0).entries()
  expect(typed.meta).toEqual({ by: 'first', had: 0 })
  expect(other).not.toHaveProperty('meta')
})
