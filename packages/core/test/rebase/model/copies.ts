// Layers whose copies keep the ids of their shapes. Nothing here ever moves.
import fc from 'fast-check'
import { judgeFacts } from './facts'
import { choice, pick } from './scenarios'

// A fact is a layer, as in `L1`, or the colour of a shape in one, as in `L1/s2`.
const layersOf = (doc) => Object.keys(doc).filter((key) => !key.includes('/'))
const shapesOf = (doc, layer) => Object.keys(doc).filter((key) => key.startsWith(`${layer}/`))
const idOf = (key) => key.split('/')[1]
const without = (doc, keys) =>
  Object.fromEntries(Object.entries(doc).filter(([key]) => !keys.includes(key)))

const edits = fc.record({
  verb: fc.constantFrom('add', 'copy', 'copy', 'clear', 'delete', 'colour'),
  layer: choice,
  shape: choice,
  colour: fc.constantFrom('red', 'blue'),
})

function edit(doc, { verb, colour, ...choices }, nextId) {
  const layer = pick(layersOf(doc), choices.layer)
  const shapes = shapesOf(doc, layer)
  const shape = pick(shapes, choices.shape)
  const verbs = {
    add: () => ({ ...doc, [`${layer}/s${nextId('shape')}`]: colour }),
    copy() {
      const copy = `L${nextId('layer')}`
      const copies = shapes.map((key) => [`${copy}/${idOf(key)}`, doc[key]])
      return { ...doc, [copy]: true, ...Object.fromEntries(copies) }
    },
    clear: () => without(doc, shapes),
    delete: () => without(doc, [shape]),
    colour: () => ({ ...doc, [shape]: colour }),
  }
  return verbs[shape ? verb : 'add']()
}

/** A shape that turns up in one layer as its last twin leaves another looks just like a move. */
function looksMoved({ before, after, now, turns }, id) {
  const placesIn = (doc) => Object.keys(doc).filter((key) => idOf(key) === id)
  const arrives = (from, to) => placesIn(to).some((key) => !from[key])
  if (turns) {
    return turns.some((turn) => placesIn(turn.before).length + placesIn(turn.after).length > 0)
  }
  if (arrives(before, after) && arrives(after, before)) return true
  return (
    arrives(after, now) && placesIn(after).length < 2 && placesIn(after).every((key) => !now[key])
  )
}

/** Layers come and go by the rules of any holder, which the trees check. */
function isOpen(step, key) {
  const [layer, id] = key.split('/')
  return !id || (!step.result[layer] && !step.now[key]) || looksMoved(step, id)
}

export const copiesModel = {
  ...judgeFacts(isOpen),
  edits,
  start: () => ({ L0: true, 'L0/s0': 'red' }),
  edit,
  render: (doc) => ({
    layers: layersOf(doc).map((id) => ({
      id,
      shapes: shapesOf(doc, id).map((key) => ({ id: idOf(key), colour: doc[key] })),
    })),
  }),
  read({ layers }) {
    const facts = layers.flatMap(({ id, shapes }) => [
      [id, true],
      ...shapes.map((shape) => [`${id}/${shape.id}`, shape.colour]),
    ])
    if (new Map(facts).size < facts.length) throw new Error('a shape is doubled in its layer')
    return Object.fromEntries(facts)
  },
}
