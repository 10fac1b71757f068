import { patch } from './growth/patch.js'
import { scopes } from './growth/scopes.js'
import { squash } from './growth/squash.js'
import { tags } from './growth/tags.js'

const CASES = { patch, scopes, squash, tags }
const REHEARSALS = 2

/** The smaller size is run several times, so that it pays its share of the garbage collection. */
const RUNS_AT_SMALLER_SIZE = 5

/** The mean milliseconds of each thing that a case times. */
export async function growth({ name, size, rehearsalSize }) {
  const take = CASES[name]
  for (let done = 0; done < REHEARSALS; done++) await take(rehearsalSize)
  const runs = size === rehearsalSize ? RUNS_AT_SMALLER_SIZE : 1
  const taken = []
  for (let done = 0; done < runs; done++) taken.push(await take(size))
  const meanOf = (key) => taken.reduce((sum, figures) => sum + figures[key], 0) / taken.length
  return Object.fromEntries(Object.keys(taken[0]).map((key) => [key, meanOf(key)]))
}
