import { breakMerge, jump, mergeChanges, withHistory } from '@backstitch/core'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { vertexMoved } from '../../src/drawing/editing/slice'
import { kind } from '../../src/drawing/kind'
import { stockShape } from '../../src/drawing/model/create'
import { createEditor } from './drawingEditor'

const curve = { ...stockShape('curve', { x: 0, y: 0 }), id: 'a' }
const step = fc.integer({ min: -100, max: 100 })
const pull = fc
  .record({ index: fc.nat(3), by: fc.record({ x: step, y: step }) })
  .map((change) => vertexMoved({ ids: ['a'], ...change }))

function expectWhole(content) {
  expect(kind.write(kind.read(content)).shapes[0].points).toHaveLength(4)
}

it('keeps a path whole through undo when a colleague has moved its points too', () => {
  const holds = (pulls) => {
    const editor = createEditor([curve])
    for (const [action, isOwn] of pulls) {
      editor.run(isOwn ? action : withHistory(action, { record: false }), breakMerge())
    }
    editor.run(jump(0))
    expectWhole(editor.state().content)
  }
  fc.assert(fc.property(fc.array(fc.tuple(pull, fc.boolean())), holds), { seed: 3 })
})

it('keeps a path whole when two people move its points at the same time', () => {
  const after = (action) => kind.reducer({ content: { shapes: [curve] }, selection: [] }, action)
  const holds = (ours, theirs) =>
    expectWhole(mergeChanges({ shapes: [curve] }, after(ours).content, after(theirs).content))
  fc.assert(fc.property(pull, pull, holds), { seed: 3 })
})
