import { createHash } from 'node:crypto'
import { describe, expect, it } from 'vitest'
import { jump, redo, selectCanRedo, selectCanUndo, undo, withHistory } from '../../../src'
import { createStore, replace } from '../../support/editor'
import { applyPatches, hasTraces, readTrace } from '../../support/traces'

const hash = (text) => createHash('md5').update(text).digest('hex')

/** The fewest insertions and deletions that turn one text into the other (Myers, 1986). */
function distance(a, b) {
  const furthest = { 1: 0 }
  for (let d = 0; ; d++) {
    for (let k = -d; k <= d; k += 2) {
      const down = k === -d || (k !== d && furthest[k - 1] < furthest[k + 1])
      let x = down ? furthest[k + 1] : furthest[k - 1] + 1
      while (x < a.length && a[x] === b[x - k]) x++
      if (x >= a.length && x - k >= b.length) return d
      furthest[k] = x
    }
  }
}

describe.skipIf(!hasTraces)('real editing traces', () => {
  it('undoes through every earlier text of a source file, and redoes to the last', () => {
    const { startContent, endContent, txns } = readTrace('sveltecomponent')
    const store = createStore({ doc: startContent }, { track: ['doc'], limit: Infinity })
    const earlier = []
    for (const { patches } of txns) {
      const before = store.getState().doc
      store.dispatch(replace(applyPatches(before, patches)))
      if (store.getState().doc !== before) earlier.push(hash(before))
    }
    const seen = []
    while (selectCanUndo(store.getState())) {
      store.dispatch(undo())
      seen.push(hash(store.getState().doc))
    }
    expect(seen.reverse()).toEqual(earlier)
    store.dispatch(jump(earlier.length))
    expect(store.getState().doc).toBe(endContent)
  })

  it.each([
    [0, 'without', 50],
    [1, 'without', 50],
    [0, 'with', 0],
    [1, 'with', 0],
  ])("takes back author %i's typing %s a caret, and leaves the other's", (author, told, most) => {
    const { startContent, endContent, txns, withoutAgent } = readTrace('friendsforever-two-authors')
    const options = { track: ['doc'], text: ['doc'], limit: Infinity }
    const store = createStore({ doc: startContent }, options)
    for (const { patches, agent } of txns) {
      const action = replace(applyPatches(store.getState().doc, patches))
      const [at, , insert] = patches.at(-1)
      const caret = told === 'with' ? at + insert.length : undefined
      store.dispatch(withHistory(action, { record: agent === author, caret }))
    }
    while (selectCanUndo(store.getState())) store.dispatch(undo())
    expect(distance(store.getState().doc, withoutAgent[author])).toBeLessThanOrEqual(most)
    while (selectCanRedo(store.getState())) store.dispatch(redo())
    expect(store.getState().doc).toBe(endContent)
  })
})
