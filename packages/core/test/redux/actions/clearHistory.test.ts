import { expect, it } from 'vitest'
import * as history from '../../../src'
import { createEditor } from '../../support/editor'

it('refuses to clear a side that there is not', () => {
  const editor = createEditor().add('a')
  expect(() => editor.dispatch(history.clearHistory({ only: 'redo' }))).toThrow(
    /'past' or 'future'/,
  )
  expect(editor.labels()).toEqual(['a'])
})
