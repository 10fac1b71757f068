// A size-limit config for the peers, with the settings that our own bundles are measured by.
import { fileURLToPath } from 'node:url'
import { production } from '../packaging/.size-limit.js'

const IMPORTS = {
  'redux-undo': '*',
  zundo: '{ temporal }',
  travels: '{ createTravels }',
}

export default Object.entries(IMPORTS).map(([name, names]) => ({
  ...production,
  name,
  path: fileURLToPath(import.meta.resolve(name)),
  import: names,
  ignore: ['zustand'],
}))
