import fc from 'fast-check'
import { choice } from '../scenarios'

/** A grid is a flat array of colours, row after row. Colour 0 is blank. */
export const WIDTH = 4
export const CELLS = Array.from({ length: WIDTH * 3 }, (_, cell) => cell)
export const COLOURS = 3

export const rowsOf = (cells) => [0, 1, 2].map((y) => cells.slice(y * WIDTH, (y + 1) * WIDTH))
export const print = (grid) => rowsOf(grid).join(' / ')

export const gridEdits = fc.record({
  verb: fc.constantFrom('dot', 'dot', 'dot', 'line', 'line', 'column', 'flood', 'move'),
  from: choice.map((index) => index % CELLS.length),
  to: choice.map((index) => index % CELLS.length),
  colour: fc.nat(COLOURS - 1),
})

export function editGrid(grid, { verb, from, to, colour }) {
  const paint = (isHit) => grid.map((old, cell) => (isHit(cell) ? colour : old))
  const verbs = {
    dot: () => paint((cell) => cell === from),
    line: () => paint((cell) => cell >= Math.min(from, to) && cell <= Math.max(from, to)),
    column: () => paint((cell) => cell % WIDTH === from % WIDTH),
    flood: () => paint((cell) => grid[cell] === grid[from]),
    move: () => grid.with(from, 0).with(to, grid[from]),
  }
  return verbs[verb]()
}
