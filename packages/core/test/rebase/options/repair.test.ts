import { describe, expect, it, vi } from 'vitest'
import { createEditor } from '../../support/editor'
import { createNotes } from '../support/examples'

const START = { nodes: [{ id: 'a' }], edges: [] }
const EDGE = { id: 'ab', source: 'a', target: 'b' }
const LINKED = { nodes: [{ id: 'a' }, { id: 'b' }], edges: [EDGE] }
const addNode = (graph) => graph.nodes.push({ id: 'b' })
const addEdge = (graph) => graph.edges.push(EDGE)

function dropLooseEdges(graph) {
  const exists = (id) => graph.nodes.some((node) => node.id === id)
  graph.edges = graph.edges.filter(({ source, target }) => exists(source) && exists(target))
}

const createGraph = (repair = ({ doc }) => dropLooseEdges(doc)) => createEditor(START, { repair })

// Each way to take back the add of a node that an edge has come to depend on.
const STEPS = [
  ['an undo', (editor) => editor.edit(addNode).theirs(addEdge), (editor) => editor.undo()],
  ['a jump', (editor) => editor.edit(addNode).theirs(addEdge), (editor) => editor.jump(0)],
  ['a revert', (editor) => editor.edit(addNode).edit(addEdge), (editor) => editor.revert(0)],
  [
    'a rollback',
    (editor) => editor.begin('Add').edit(addNode).theirs(addEdge),
    (editor) => editor.cancel(),
  ],
]

describe('repair', () => {
  it.each(STEPS)('mends the root state after %s', (_, prepare, step) => {
    expect(step(prepare(createGraph())).doc()).toEqual(START)
  })

  it('is part of an undo, so redo takes it back', () => {
    const editor = createGraph().edit(addNode).theirs(addEdge)
    expect(editor.undo().doc().edges).toEqual([])
    expect(editor.redo().doc()).toEqual(LINKED)
  })

  it('is part of a revert, so undo takes it back', () => {
    const editor = createGraph().edit(addNode).edit(addEdge)
    expect(editor.revert(0).doc().edges).toEqual([])
    expect(editor.undo().doc()).toEqual(LINKED)
  })

  it('runs after a redo, and undo takes it back', () => {
    const editor = createGraph()
      .theirs(addNode)
      .edit((doc) => doc.nodes.pop())
      .undo()
    expect(editor.theirs(addEdge).redo().doc()).toEqual(START)
    expect(editor.undo().doc()).toEqual(LINKED)
  })

  it('does not run while nobody else has changed anything', () => {
    const repair = vi.fn()
    createGraph(repair).edit(addNode).undo().redo().begin('Link').edit(addEdge).cancel()
    expect(repair).not.toHaveBeenCalled()
  })

  it('gets the child in an each scope', () => {
    const notes = createNotes(START, { repair: dropLooseEdges }).edit(addNode).theirs(addEdge)
    expect(notes.undo().note()).toEqual(START)
    expect(notes.redo().note()).toEqual(LINKED)
  })
})

describe('a repair that returns false', () => {
  const refuseLooseEdges = ({ doc }) => {
    if (doc.edges.length > 0 && doc.nodes.length < 2) return false
  }

  it.each(STEPS)('refuses %s as a conflict', (_, prepare, step) => {
    const editor = step(prepare(createGraph(refuseLooseEdges)))
    expect(editor.doc()).toEqual(LINKED)
    expect(editor.conflicts()).not.toEqual([])
  })

  it('has its own edits thrown away', () => {
    const editor = createGraph(({ doc }) => {
      doc.edges = []
      return false
    })
    expect(editor.edit(addNode).theirs(addEdge).undo().doc()).toEqual(LINKED)
  })

  it('lets the same undo go on to the next entry', () => {
    const editor = createGraph(refuseLooseEdges).edit((doc) => (doc.title = 'Plan'))
    expect(editor.edit(addNode).theirs(addEdge).undo().doc()).toEqual(LINKED)
    expect(editor.status()).toMatchObject({ position: 0, length: 1 })
  })
})

describe('a repair that throws', () => {
  it.each(STEPS)('leaves state and history as they were in %s', (_, prepare, step) => {
    const repair = vi.fn(({ doc }) => dropLooseEdges(doc))
    repair.mockImplementationOnce(({ doc }) => {
      doc.nodes = []
      throw new Error('Cannot repair')
    })
    const editor = prepare(createGraph(repair))
    const state = editor.store.getState()
    const eventCount = editor.events.length

    expect(() => step(editor)).toThrow('Cannot repair')
    expect(editor.store.getState()).toBe(state)
    expect(editor.events).toHaveLength(eventCount)
    expect(step(editor).doc()).toEqual(START)
  })
})

describe('repair and a restored selection', () => {
  function createCanvas() {
    const repair = ({ doc, ui }) => {
      if (!doc.shapes.some(({ id }) => id === ui.selection)) ui.selection = null
    }
    const shapes = [{ id: 'a' }, { id: 'b' }]
    const editor = createEditor({ shapes, n: 0 }, { repair, restore: ['ui.selection'] })
    return Object.assign(
      editor.edit((_, { ui }) => (ui.selection = 'a')),
      {
        selection: () => editor.store.getState().ui.selection,
      },
    )
  }
  const count = (doc) => doc.n++
  const deleteSelected = ({ shapes }, { ui }) => {
    shapes.shift()
    ui.selection = 'b'
  }

  it('clear one whose shape is gone, after an undo and after its redo', () => {
    const canvas = createCanvas().edit(count).theirs(deleteSelected)
    expect([
      canvas.undo().selection(),
      canvas.redo().selection(),
      canvas.undo().selection(),
    ]).toEqual([null, null, null])
  })

  it('keep one whose shape is there', () => {
    const canvas = createCanvas()
      .edit(count)
      .theirs((_, { ui }) => (ui.selection = 'b'))
    expect(
      canvas
        .theirs(({ shapes }) => shapes.pop())
        .undo()
        .selection(),
    ).toBe('a')
  })

  it.each(['cancel', 'commit'])(
    'clear one whose shape went during a gesture, after its %s',
    (end) => {
      const canvas = createCanvas().begin('Count').edit(count).theirs(deleteSelected)
      expect(canvas.edit(count)[end]().jump(0).selection()).toBe(null)
    },
  )
})
