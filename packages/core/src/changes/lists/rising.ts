/**
 * The positions of a longest rising run among the indexes that are not -1, by patience sorting.
 * Given where each element went, those are the most that can be said not to have moved.
 */
export function longestRising(indexes: Int32Array): number[] {
  /** For each length, the position at which the run of that length with the lowest end ends. */
  const ends: number[] = []
  const lowest: number[] = []
  const previous = new Int32Array(indexes.length)
  indexes.forEach((index, position) => {
    if (index < 0) return
    const length = countBelow(lowest, index)
    previous[position] = ends[length - 1] ?? -1
    ends[length] = position
    lowest[length] = index
  })
  const run: number[] = []
  for (let at = ends[ends.length - 1] ?? -1; at >= 0; at = previous[at] ?? -1) run.push(at)
  return run
}

function countBelow(ascending: readonly number[], value: number): number {
  let low = 0
  let high = ascending.length
  // The end is tried first: in a list that is mostly in order, that is the answer.
  for (let guess = high - 1; low < high; guess = (low + high) >> 1) {
    if ((ascending[guess] as number) < value) low = guess + 1
    else high = guess
  }
  return low
}
