// What this plugin adds to the base's values.
import type { EntryInfo, History, Side, Stack } from '../base'
import type { SharedSide } from '../collaboration/types'
import type { DiffEngine } from '../diffs/diffs'
import type { RestoringPiece } from '../restorePaths/restorePaths'

export interface SizedInfo extends EntryInfo {
  /** Those of the whole entry: `ownBytes`, and the `bytes` of each piece. */
  readonly bytes?: number
  /** Those of its label, commands and `meta`, which no undo changes. */
  readonly ownBytes?: number
}

export interface SizedPiece extends RestoringPiece {
  readonly info: SizedInfo
  /** A piece that an operation has just made lacks it. */
  readonly bytes?: number
  readonly guess?: Guess | undefined
}

/** The bytes of a large open piece's change and gap, which are not compared at every command. */
export interface Guess {
  readonly bytes: number
  /** How much its commands may yet take out and put in, before it must be measured again. */
  readonly slack: number
}

export interface SizedSide extends Side, Pick<SharedSide, 'drift'> {
  readonly entries: Stack<SizedPiece>
}

/** The entries of a side as they last were measured, and the sum of their bytes. */
export interface Tally {
  readonly entries: Stack<SizedPiece>
  readonly bytes: number
}

export type Tallies = Readonly<Record<'past' | 'future', Tally>>

export interface SizedHistory extends History {
  readonly engine: DiffEngine
  readonly past: SizedSide
  readonly future: SizedSide
  readonly tallies?: Tallies
}
