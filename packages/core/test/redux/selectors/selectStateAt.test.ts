import { describe, expect, it } from 'vitest'
import * as history from '../../../src'
import { createEditor } from '../../support/editor'
import { createSynced } from '../../support/synced'

const { selectStateAt } = history

describe('selectStateAt', () => {
  it("keeps others' changes, and disturbs nothing", () => {
    const editor = createEditor()
      .add('a')
      .add('b')
      .theirs((doc) => doc.items.push('theirs'))
    const [state, status] = [editor.store.getState(), editor.status()]
    const earlier = selectStateAt(state, 1)
    expect([earlier.doc.items, history.selectStatus(earlier).position]).toEqual([
      ['a', 'theirs'],
      1,
    ])
    expect(selectStateAt(state, 1)).toBe(earlier)
    expect(selectStateAt(state, 2)).toBe(state)
    expect(editor.status()).toBe(status)
    expect(editor.events).toHaveLength(2)
  })

  it('runs no effect, and leaves a gesture open', () => {
    const editor = createSynced().begin('Drag').set('a', 1)
    expect(selectStateAt(editor.store.getState(), 0).doc).toEqual({})
    expect(editor.status().pendingEffects).toBe(1)
    expect(editor.cancel().doc()).toEqual({})
  })

  it('names the positions that there are', () => {
    const { store } = createEditor().add('a')
    expect(() => selectStateAt(store.getState(), 2)).toThrow(/from 0 to 1/)
  })
})
