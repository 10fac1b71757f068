import { CELLS, COLOURS, editGrid, gridEdits, print } from './grid'

const isReordering = (from, to) =>
  from.join(' ') !== to.join(' ') && from.toSorted().join(' ') === to.toSorted().join(' ')

/**
 * The cells of arrays that they only reordered, or whose distinct elements you only reordered.
 * Elements are then followed by value, which leaves open where a repeated colour has gone.
 */
function followedByValue({ arrays }, step) {
  if (print(step.after) === print(step.now)) return []
  const reordered = arrays.filter((elements) => {
    const valuesIn = (grid) => elements.map((cells) => `${cells.map((cell) => grid[cell])}`)
    const [before, after, now] = [step.before, step.after, step.now].map(valuesIn)
    const areDistinct = new Set(before).size === before.length
    return isReordering(after, now) || (areDistinct && isReordering(before, after))
  })
  return reordered.flat(2)
}

/** Cells that are compared by index, written down in the given shape. */
export function gridModel(shape) {
  function cellsByIndex(step) {
    const open = followedByValue(shape, step)
    return CELLS.filter((cell) => !open.includes(cell))
  }
  const bothPainted = ({ before, after, now }, cell) =>
    before[cell] !== after[cell] && after[cell] !== now[cell]

  return {
    edits: gridEdits,
    start: () => CELLS.map(() => 0),
    edit: editGrid,
    // A new colour for each stroke, so that no stretch of the gesture reads as a reordering.
    editInTurns: (grid, edit, nextId) =>
      editGrid(grid, {
        ...edit,
        verb: edit.verb === 'move' ? 'dot' : edit.verb,
        colour: COLOURS + nextId('colour'),
      }),
    options: shape.options,
    render: (grid) => ({ tiles: shape.render(grid) }),
    read({ tiles }) {
      const grid = shape.read(tiles)
      if (grid.length !== CELLS.length) throw new Error('the grid has another size')
      if (!grid.every(Number.isInteger)) throw new Error('a cell has no colour')
      return grid
    },
    print,

    *brokenPromises(step) {
      const { before, after, now, result } = step
      const invented = result.filter((colour) => !before.includes(colour) && !now.includes(colour))
      if (invented.length > 0) yield `promise 2: colour ${invented} is invented`
      for (const cell of cellsByIndex(step)) {
        if (now[cell] !== after[cell]) {
          if (result[cell] !== now[cell]) yield `promise 3: their cell ${cell} is lost`
        } else if (result[cell] !== before[cell]) yield `promise 4: cell ${cell} is not as it was`
      }
    },

    leftAlone: (step) =>
      cellsByIndex(step)
        .filter((cell) => bothPainted(step, cell) && step.now[cell] !== step.before[cell])
        .map((cell) => `cell ${cell} is not taken back`),

    isUndisputed: (step) =>
      followedByValue(shape, step).length === 0 && !CELLS.some((cell) => bothPainted(step, cell)),

    *brokenByRollback({ start, theirs, result }) {
      const replay = (grid, { before, after }) =>
        grid.map((colour, cell) => (before[cell] === after[cell] ? colour : after[cell]))
      const expected = print(theirs.reduce(replay, start))
      if (print(result) !== expected) yield `their strokes alone give ${expected}`
    },
  }
}
