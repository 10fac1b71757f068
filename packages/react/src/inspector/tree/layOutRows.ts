import type { Branch } from '@backstitch/core'

/** A branch, as a row under the point that it forks from. */
export interface PlacedBranch {
  readonly branch: Branch
  /** The branch that it forks from. */
  readonly parent: Branch | undefined
  /** The position at which the way to it leaves the line that the present is on. */
  readonly root: number
  /** For each branch on that way, itself last: whether a later one forks beside that one. */
  readonly lanes: readonly boolean[]
  readonly hasChildren: boolean
}

/** The rows of the list. A number is a position: 0 is the start, and n the point just after entry n. */
export interface Layout {
  readonly count: number
  rowAt(index: number): number | PlacedBranch
  /** As with `indexOf`, -1 for a position that is not listed. */
  indexOf(position: number): number
}

/** Every position, with the branches between them. It costs nothing for each entry. */
export function layOutTree(length: number, branches: readonly Branch[]): Layout {
  const placed = placeBranches(branches)
  // The row of the nth branch has n branches above it, and the positions up to its root.
  const indexes = placed.map(({ root }, n) => n + root + 1)
  return {
    count: length + 1 + placed.length,
    rowAt: (index) =>
      placed[indexes.indexOf(index)] ?? index - indexes.filter((other) => other < index).length,
    indexOf: (position) => position + placed.filter(({ root }) => root < position).length,
  }
}

export function layOutMatches(positions: readonly number[]): Layout {
  return {
    count: positions.length,
    rowAt: (index) => positions[index] ?? 0,
    indexOf: (position) => positions.indexOf(position),
  }
}

/** From top to bottom: each branch comes before those that fork from it. */
function placeBranches(all: readonly Branch[], above?: PlacedBranch): PlacedBranch[] {
  const siblings = all
    .filter(({ parent }) => parent === (above?.branch.id ?? null))
    .sort((a, b) => a.position - b.position || a.id - b.id)
  return siblings.flatMap((branch, index) => {
    const placed = {
      branch,
      parent: above?.branch,
      root: above?.root ?? branch.position,
      lanes: [...(above?.lanes ?? []), goesOn(siblings[index + 1], branch)],
      hasChildren: all.some(({ parent }) => parent === branch.id),
    }
    return [placed, ...placeBranches(all, placed)]
  })
}

/** On the present's line, points lie between the branches of different forks. */
function goesOn(next: Branch | undefined, { parent, position }: Branch): boolean {
  return next !== undefined && (parent !== null || next.position === position)
}
