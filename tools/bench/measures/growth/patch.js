import { strict as assert } from 'node:assert'
import { jsonPatch } from '@backstitch/core'
import { milliseconds } from '../tools.js'

function nest(value, depth) {
  for (let level = 0; level < depth; level++) value = { inner: value }
  return value
}

export async function patch(depth) {
  const [before, after] = [nest('old', depth), nest('new', depth)]
  let operations
  const time = await milliseconds(() => (operations = jsonPatch(before, after)))
  let [{ value }] = operations
  while (value.inner) value = value.inner
  assert.deepEqual([operations.length, value], [1, 'new'], 'The patch is wrong.')
  return { patch: time }
}
