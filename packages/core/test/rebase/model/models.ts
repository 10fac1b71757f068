import { asCells, command } from '../../../src'
import { collisionsModel } from './collisions'
import { copiesModel } from './copies'
import { gridModel } from './grid/model'
import { gridShapes } from './grid/shapes'
import { sheetModel } from './sheet'
import { treeModel } from './tree/model'
import { asAdapter, asArray, treeShapes } from './tree/shapes'

const modelsOf = (shapes, modelOf) =>
  Object.entries(shapes).map(([name, shape]) => [name, modelOf(shape)])

const declared = () => ({ schema: { 'doc.sheet': asCells() } })
const sheetShapes = {
  // Undeclared, two cells of a row that take each other's values would be taken to have moved.
  'a sheet': {
    write: ([name, first, second]) => [name, first, second + 10],
    read: ([name, first, second, ...more]) => [name, first, second - 10, ...more],
  },
  'a sheet, declared as cells': { options: declared },
  'a sheet of objects, declared as cells': {
    options: declared,
    write: ([name, ...cells]) => ({ name, cells }),
    read: ({ name, cells }) => [name, ...cells],
  },
}

const collidingShapes = {
  'plain lists that collide with ids in arrays': asArray,
  'plain lists that collide with ids in adapters': asAdapter,
}

export const trees = modelsOf(treeShapes, treeModel)

/** Each with its name. */
export const models = [
  ...trees,
  ...modelsOf(gridShapes, gridModel),
  ...modelsOf(sheetShapes, sheetModel),
  ...modelsOf(collidingShapes, collisionsModel),
  ['layers and their copies', copiesModel],
]

/** Each edit is an action of its own, and its effect keeps it a step of its own within the entry. */
export function inSteps(model) {
  const commands = [command('set', { effect() {} })]
  return { ...model, editsInSteps: true, options: () => ({ ...model.options?.(), commands }) }
}
