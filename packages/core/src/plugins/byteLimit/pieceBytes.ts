// What a piece weighs: its change, its gap, and all that other plugins keep on it.
import { apply, invert, type Change } from '../../changes'
import { withFields, type EditOperation } from '../base'
import type { DiffEngine } from '../diffs/diffs'
import { bytesOfChange } from './changeBytes'
import type { Guess, SizedPiece } from './types'
import { bytesOfValues, countOutermost, type Counted } from './valueBytes'

const PIECE = 68
const NOT_DATA = new Set(['info', 'next', 'change', 'gap', 'bytes', 'guess'])
/** Enough to reach the values on the `restore` paths, without going through them. */
const RESTORED_PARTS = 32
/** A lighter change is quick to measure at every command. */
const LEAST_TO_GUESS = 8192
/** The share of its bytes by which a guess may be out. */
const SLACK = 0.25

/** What a piece may share its values with. One that was loaded shares none. */
export interface Surroundings {
  /** The state that its change applies to. */
  near(): unknown
  /** The next piece on its side, which may be that of another entry. */
  readonly neighbour: SizedPiece | undefined
}

export function bytesOfPiece(piece: SizedPiece, around?: Surroundings): number {
  return bytesOfChanges(piece, around) + bytesOfData(piece, around)
}

/** One more command in a piece, from the state in which the piece had ended. */
export interface Step extends Pick<EditOperation, 'before' | 'after'> {
  readonly engine: DiffEngine
  readonly guess: Guess | undefined
}

/**
 * An eraser's piece grows with each command, and so would the time to measure it. So a large one is
 * taken to have grown by its latest step, until such steps add up to a good part of it.
 */
export function sizeOfOpenPiece(
  piece: SizedPiece,
  step: Step,
  around: Surroundings,
): { bytes: number; guess: Guess | undefined } {
  const guess = guessAfter(step) ?? freshGuess(bytesOfChanges(piece, around))
  const bytes = guess.bytes + bytesOfData(piece, around)
  return { bytes, guess: guess.bytes < LEAST_TO_GUESS ? undefined : guess }
}

function freshGuess(bytes: number): Guess {
  return { bytes, slack: bytes * SLACK }
}

function guessAfter({ guess, engine, before, after }: Step): Guess | undefined {
  if (!guess) return
  const back = engine.changeBetween(after, before) as Change | undefined
  const takenOut = bytesOfChange(back, () => after)
  // What it puts in may be what the piece was holding.
  const putIn = bytesOfChange(back && invert(back, after, before), () => before)
  const slack = guess.slack - takenOut - putIn
  return slack < 0 ? undefined : { bytes: guess.bytes + takenOut, slack }
}

function bytesOfChanges({ change, gap }: SizedPiece, around?: Surroundings): number {
  const far = around && (() => apply(change, around.near()))
  return bytesOfChange(change, around?.near) + bytesOfChange(gap, far)
}

/**
 * An effect's action counts even where the present shares it, since the next edit may leave the piece
 * as its only holder. A selection that stays from piece to piece counts once.
 */
function bytesOfData(piece: SizedPiece, around?: Surroundings): number {
  const keys = Object.keys(piece).filter((key) => !NOT_DATA.has(key)) as (keyof SizedPiece)[]
  if (!keys.length) return PIECE
  const counted: Counted = new Set()
  countOutermost(around?.neighbour?.restore, RESTORED_PARTS, counted)
  const data = keys.map((key) => piece[key])
  return PIECE + bytesOfValues(data, counted)
}

/** A copy with some fields set. A spread would close an open piece. */
export function withPieceFields(piece: SizedPiece, fields: Partial<SizedPiece>): SizedPiece {
  if (!piece.open) return withFields(piece, fields)
  const copy = Object.defineProperties({}, Object.getOwnPropertyDescriptors(piece))
  return Object.assign(copy as SizedPiece, fields)
}
