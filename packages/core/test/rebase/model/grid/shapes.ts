import { asCells } from '../../../../src'
import { CELLS, rowsOf, WIDTH } from './grid'

// `arrays` lists each plain array of a shape by its elements, and each element by its cells.
const oneByOne = (cells) => cells.map((cell) => [cell])
const keyOf = (cell) => `${cell % WIDTH},${Math.floor(cell / WIDTH)}`

const rows = {
  arrays: [rowsOf(CELLS), ...rowsOf(CELLS).map(oneByOne)],
  render: rowsOf,
  read(tiles) {
    if (tiles.some((row) => row.length !== WIDTH)) throw new Error('a row has another length')
    return tiles.flat()
  },
}

export const gridShapes = {
  'a flat grid': {
    arrays: [oneByOne(CELLS)],
    render: (grid) => [...grid],
    read: (tiles) => tiles,
  },
  'a grid of rows': rows,
  'a grid of rows, declared as cells': {
    ...rows,
    arrays: [rowsOf(CELLS)],
    options: () => ({ schema: { 'doc.tiles': asCells() } }),
  },
  'a grid of objects without ids': {
    arrays: [oneByOne(CELLS)],
    render: (grid) => grid.map((colour) => ({ colour })),
    read: (tiles) => tiles.map(({ colour }) => colour),
  },
  'a grid of bytes': {
    arrays: [],
    render: (grid) => Uint8Array.from(grid),
    read(tiles) {
      if (!(tiles instanceof Uint8Array)) throw new Error('the bytes have another type')
      return [...tiles]
    },
  },
  'a grid in a Map of the painted cells': {
    arrays: [],
    render: (grid) => new Map(CELLS.filter((at) => grid[at]).map((at) => [keyOf(at), grid[at]])),
    read(tiles) {
      const grid = CELLS.map((cell) => tiles.get(keyOf(cell)) ?? 0)
      if (grid.filter(Boolean).length !== tiles.size) throw new Error('a key is no painted cell')
      return grid
    },
  },
}
