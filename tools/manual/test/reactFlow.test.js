// Uses the React Flow recipe, with the changes that React Flow would give it.
import { redo, selectStatus, undo, withHistory } from '@backstitch/core'
import { expect, it } from 'vitest'
import { openPage } from './openPage.js'

it('undoes a drag and a deletion, keeps view state, and leaves no edge without its node', async () => {
  const { connected, edgesChanged, nodesChanged, store } = await openPage(
    'docs/merge-options.md',
    'flow.ts',
  )
  const { dispatch } = store
  const flow = () => store.getState().flow
  const theirs = (action) => dispatch(withHistory(action, { record: false }))
  const nodeAdded = (id) =>
    nodesChanged([{ type: 'add', item: { id, position: { x: 0, y: 0 }, data: {} } }])

  // You add a node and drag it. React Flow measures and selects it on the way.
  theirs(nodeAdded('a'))
  dispatch(nodeAdded('b'))
  dispatch(nodesChanged([{ type: 'dimensions', id: 'b', dimensions: { width: 80, height: 40 } }]))
  dispatch(nodesChanged([{ type: 'select', id: 'b', selected: true }]))
  for (const x of [10, 20]) {
    dispatch(nodesChanged([{ type: 'position', id: 'b', position: { x, y: 0 }, dragging: x < 20 }]))
  }
  expect(selectStatus(store.getState()).length).toEqual(2)

  dispatch(undo())
  expect(flow().nodes[1]?.position).toEqual({ x: 0, y: 0 })
  expect(flow().nodes[1]?.selected).toEqual(true)
  expect(flow().nodes[1]?.measured).toEqual({ width: 80, height: 40 })

  // They connect to your node. Their edge goes with it, and comes back with it.
  theirs(connected({ source: 'a', target: 'b', sourceHandle: null, targetHandle: null }))
  dispatch(undo())
  expect(flow().edges).toEqual([])
  dispatch(redo())
  expect(flow().edges.map((edge) => edge.target)).toEqual(['b'])

  // The Delete key removes the edges first and then the node. One undo restores both.
  dispatch(edgesChanged(flow().edges.map(({ id }) => ({ type: 'remove', id }))))
  dispatch(nodesChanged([{ type: 'remove', id: 'b' }]))
  dispatch(undo())
  expect(flow().nodes.map((node) => node.id)).toEqual(['a', 'b'])
  expect(flow().edges.map((edge) => edge.target)).toEqual(['b'])
})
