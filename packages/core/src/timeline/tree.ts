// What the plugins keep in a timeline. It is declared here since it must move with the entries.
import type { Height, HeightMap } from './saves'
import type { Side } from './entries/side'

export interface Tree {
  readonly checkpoints: readonly NamedPoint[]
  /** Oldest first. */
  readonly branches: readonly KeptBranch[]
}

export interface NamedPoint {
  readonly name: string
  /** The branch that it lies on, or `null` for the line that the present is on. */
  readonly branch: number | null
  /** On a branch, the number of entries from its fork. */
  readonly height: Height
  /** The id of the entry that a redo would have brought back when the point was named. */
  readonly nextEntry?: number | undefined
}

/** A future that was left behind. */
export interface KeptBranch {
  /** That of its first entry. */
  readonly id: number
  /** The branch that it forks from, or `null` for the line that the present is on. */
  readonly parent: number | null
  /** The height at which it forks. On a parent, the number of entries from that one's fork. */
  readonly fork: number
  /** Its drift always has a base: the state at the fork when it was left. */
  readonly future: Side
}

export const BARE_TREE: Tree = { checkpoints: [], branches: [] }

/** Moves what lies on the present's line. A branch goes when its fork is lost. */
export function moveTree(tree: Tree, map: HeightMap): Tree {
  if (tree === BARE_TREE) return tree
  const checkpoints = tree.checkpoints.map((point) => {
    const height = point.branch === null && point.height !== null ? map(point.height) : point.height
    return height === point.height ? point : { ...point, height }
  })
  const moves = ({ parent, fork }: KeptBranch) => parent === null && map(fork) !== fork
  if (!tree.branches.some(moves)) {
    const isSame = checkpoints.every((point, i) => point === tree.checkpoints[i])
    return isSame ? tree : { checkpoints, branches: tree.branches }
  }
  const branches = tree.branches.flatMap((branch) => {
    const fork = branch.parent === null ? map(branch.fork) : branch.fork
    return fork === null ? [] : { ...branch, fork }
  })
  return { checkpoints, branches: branches.filter((branch) => routeTo(branch.id, branches)) }
}

/** The branches that lead from the present's line to one, ending with it, if they are all there. */
export function routeTo(id: number, branches: readonly KeptBranch[]): KeptBranch[] | undefined {
  const branch = branches.find((each) => each.id === id)
  if (!branch) return
  return branch.parent === null ? [branch] : routeTo(branch.parent, branches)?.concat(branch)
}
