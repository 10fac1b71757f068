// A history outside any store: what an export is made from, and what an import has read.
import type { Change, Trail } from '../../../changes'
import type { Path } from '../../base'
import type { WithEffect } from '../../effects/calls'
import type { StoredQueue } from '../../effects/restore'
import type { LinkedInfo } from '../../linkedScopes/links'
import type { RestoringPiece } from '../../restorePaths/restorePaths'

export type StoredPiece = Omit<WithEffect<RestoringPiece>, 'info' | 'next'>

/** Its `id` serves only for reverts and checkpoints to name it. A load gives it another. */
export interface StoredEntry extends Omit<LinkedInfo, 'parts'> {
  /** Nearest to the present first. */
  readonly pieces: readonly StoredPiece[]
}

export interface StoredSide {
  /** Unrecorded changes: the way from the state to where the nearest entry starts. */
  readonly drift: { readonly gap: Change | undefined; readonly trail: Trail } | undefined
  /** Nearest to the present first. */
  readonly entries: readonly StoredEntry[]
}

export interface StoredBranch {
  /** The index of the branch that it forks from, or `null` for the line that the present is on. */
  readonly parent: number | null
  /** The number of entries before it, along that branch or line. */
  readonly fork: number
  /** Its drift leads from the scope's state to the state at its fork. */
  readonly future: StoredSide
}

export interface StoredPoint {
  /** The index of the branch that it lies on, or `null` for the line that the present is on. */
  readonly branch: number | null
  /** The number of entries before it, along that branch or line, or `null` if it is lost. */
  readonly height: number | null
}

export interface StoredCheckpoint extends StoredPoint {
  readonly name: string
  /** The ids of the entries that a discard leaves. Where it is missing, that is all that are not applied. */
  readonly spared: readonly number[] | undefined
  readonly isModal?: boolean | undefined
  /** The id of the first entry of the branch that is a modal checkpoint's redo stack. */
  readonly redo?: number | undefined
}

export interface StoredTree {
  readonly branches: readonly StoredBranch[]
  readonly checkpoints: readonly StoredCheckpoint[]
  readonly savedOnBranch?: { readonly branch: number; readonly height: number } | undefined
}

export interface StoredScope {
  readonly id: string
  /** Where `state` stood in the root state. */
  readonly path: Path
  /** The scope's tracked and `restore` values, and nothing else. */
  readonly state: unknown
  /** The `restore` paths that the pieces hold values for. */
  readonly restore: readonly string[]
  /** The position of the saved point, unless it is out of reach. */
  readonly saved: number | null
  readonly past: StoredSide
  readonly future: StoredSide
  readonly tree: StoredTree
  /** The calls that the server has yet to confirm, if `persistHistory` was asked to store them. */
  readonly pending?: readonly StoredQueue[] | undefined
  /** Some calls were pending and are not stored, so the server may lack what they were for. */
  readonly unsure?: boolean | undefined
}

/** What `persistHistory` stores beside the scopes. */
export interface StoredApp {
  readonly version: number
  readonly active: string
  /** The `each` paths whose children were all stored, so that one which is missing was deleted. */
  readonly parents: readonly Path[]
  /** The values of the `include` paths, in the shape of the root state. */
  readonly state: unknown
}

export type StoredCalls = Pick<StoredScope, 'pending' | 'unsure'>

export interface StoredHistory {
  readonly scopes: readonly StoredScope[]
  readonly app: StoredApp | undefined
}

type NamedSide = [name: string, side: StoredSide]

/** Each chain of changes that starts at the scope's state, with its name for messages. */
export function sidesOf({ past, future, tree }: StoredScope): NamedSide[] {
  const branches = tree.branches.map(({ future }, i): NamedSide => [`branch ${i + 1}`, future])
  return [['the past', past], ['the future', future], ...branches]
}

export function mapSides(scope: StoredScope, map: (side: StoredSide) => StoredSide): StoredScope {
  const { past, future, tree } = scope
  const branches = tree.branches.map((branch) => ({ ...branch, future: map(branch.future) }))
  return { ...scope, past: map(past), future: map(future), tree: { ...tree, branches } }
}
