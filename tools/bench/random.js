import { uniformInt } from 'pure-rand/distribution/uniformInt'
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus'

/** Gives a function that draws whole numbers below its argument, the same ones in every process. */
export function seededRandom() {
  const generator = xoroshiro128plus(1)
  return (below) => uniformInt(generator, 0, below - 1)
}
