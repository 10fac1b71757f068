// A history outside any store: what an export is made from, and what an import has read.
import type { Change, Path, Trail } from '../../changes'
import type { EntryInfo, Step } from '../../timeline'

export type StoredStep = Omit<Step, 'info' | 'next'>

export interface StoredEntry extends Omit<EntryInfo, 'id'> {
  /** Nearest to the present first. */
  readonly steps: readonly StoredStep[]
}

export interface StoredSide {
  /** Unrecorded changes: the way from the state to where the nearest entry starts. */
  readonly drift: { readonly gap: Change | undefined; readonly trail: Trail } | undefined
  /** Nearest to the present first. */
  readonly entries: readonly StoredEntry[]
}

export interface StoredScope {
  readonly id: string
  /** Where `state` stood in the root state. */
  readonly path: Path
  /** The scope's tracked and `restore` values, and nothing else. */
  readonly state: unknown
  /** The `restore` paths that the steps hold values for. */
  readonly restore: readonly string[]
  /** The position of the saved point, unless it is out of reach. */
  readonly saved: number | null
  readonly past: StoredSide
  readonly future: StoredSide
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

export interface StoredHistory {
  readonly scopes: readonly StoredScope[]
  readonly app: StoredApp | undefined
}
