import { strict as assert } from 'node:assert'
import { undo } from '@backstitch/core'
import { createRtkStore } from '../contenders.js'
import { megabytesInUse } from './tools.js'

/** Megabytes retained by `count` edits of one byte each, in a typed array of `size` bytes. */
export function pixelEdits({ size, count }, create = createRtkStore) {
  const workload = {
    initial: () => ({ pixels: new Uint8Array(size) }),
    recipe: ({ pixels }, index) => ({ pixels: pixels.with(index, 255) }),
  }
  const { store, edit, state } = create(workload, { history: { track: ['doc'], limit: count } })
  const indexes = Array.from({ length: count }, (_, step) => Math.floor((step * size) / count))
  const before = megabytesInUse()
  for (const index of indexes) edit(index)
  const memory = Math.max(0, megabytesInUse() - before)

  const expected = new Uint8Array(size)
  for (const index of indexes) expected[index] = 255
  for (const index of indexes.toReversed()) {
    store.dispatch(undo())
    expected[index] = 0
    assert.deepEqual(state().pixels, expected, 'The undo left the wrong pixels.')
  }
  return { memory }
}
