// Gives an entry its bytes, from as little of it as has changed.
import { linkPieces, listCommands, listPieces, peek, withFields } from '../base'
import type { Commands, Moment, Recorded } from '../base'
import { bytesOfPiece, sizeOfOpenPiece, withPieceFields, type Surroundings } from './pieceBytes'
import type { SizedHistory, SizedInfo, SizedPiece } from './types'
import { bytesOfValues } from './valueBytes'

const INFO = 68
const COMMAND = 44

export type SurroundingsOf = (piece: SizedPiece) => Surroundings

export function bytesOf({ info }: SizedPiece): number {
  return info.bytes ?? 0
}

export function sumOf<Item>(items: readonly Item[], amountOf: (item: Item) => number): number {
  return items.reduce((sum, item) => sum + amountOf(item), 0)
}

/** The entry that a command has made or joined. Only its first piece can be new. */
export function sizedAfterCommand(
  entry: SizedPiece,
  command: Recorded,
  { history }: Moment<SizedHistory>,
  around: Surroundings,
): SizedPiece {
  const newest = peek(history.past.entries)
  if (newest?.info.id !== entry.info.id) {
    const [own, bytes] = [ownBytesOf(entry.info), bytesOfPiece(entry, around)]
    return withPieceFields(entry, { bytes, info: sizedInfo(entry.info, own, bytes) })
  }
  const { bytes: whole = 0, ownBytes = 0 } = newest.info
  const isListed = !command.isFollowUp && !command.compress
  const own = ownBytes + (isListed ? bytesOfCommands(command.commands) : 0)
  const beneath = whole - ownBytes - (newest.bytes ?? 0)
  const hasLostPiece = entry.bytes !== undefined
  if (hasLostPiece) return withPieceFields(entry, { info: sizedInfo(entry.info, own, beneath) })

  const { drift } = history.past
  const before = drift ? drift.base : command.before
  const step = { engine: history.engine, before, after: command.after, guess: newest.guess }
  const size = entry.open
    ? sizeOfOpenPiece(entry, step, around)
    : { bytes: bytesOfPiece(entry, around) }
  const others = entry.next === newest.next ? beneath : whole - ownBytes
  return withPieceFields(entry, { ...size, info: sizedInfo(entry.info, own, others + size.bytes) })
}

/** The entry that several were made into. It keeps their pieces, and what people saw of them. */
export function sizedAfterSquash(entry: SizedPiece, parts: readonly SizedPiece[]): SizedPiece {
  const own = sumOf(parts, ({ info }) => info.ownBytes ?? 0)
  const info = sizedInfo(entry.info, own + INFO, sumOf(parts, bytesOf) - own)
  return withPieceFields(entry, { info })
}

/** Measures the pieces that are new, or that differ from those of the entry's `old` version. */
export function sizedAfresh(
  entry: SizedPiece,
  old: SizedPiece | undefined,
  surroundingsOf: SurroundingsOf,
): SizedPiece {
  if (old && entry.next === old.next && isMeasured(entry, old)) return entry
  const { info } = entry
  const isLoaded = info.bytes === undefined
  const [given, oldPieces] = [listPieces(entry), old ? listPieces(old) : []]
  const pieces = given.map((piece, index) => {
    if (isMeasured(piece, oldPieces[index])) return piece
    const bytes = bytesOfPiece(piece, isLoaded ? undefined : surroundingsOf(piece))
    return withFields(piece, piece.guess ? { bytes, guess: undefined } : { bytes })
  })
  const bytes = sumOf(pieces, (piece) => piece.bytes ?? 0)
  const sized = sizedInfo(info, info.ownBytes ?? ownBytesOf(info), bytes)
  const isSame = sized === info && pieces.every((piece, index) => piece === given[index])
  return isSame ? entry : linkPieces<SizedPiece>(pieces, sized)
}

/** A piece that is rewritten keeps the bytes of its old change. Only a command changes an open one. */
function isMeasured(piece: SizedPiece, old = piece): boolean {
  if (piece.bytes === undefined) return false
  return !!piece.open || (piece.change === old.change && piece.gap === old.gap)
}

function sizedInfo(info: SizedInfo, ownBytes: number, ofPieces: number): SizedInfo {
  const bytes = ownBytes + ofPieces
  const isSame = bytes === info.bytes && ownBytes === info.ownBytes
  return isSame ? info : withFields(info, { bytes, ownBytes })
}

function ownBytesOf({ commands, meta }: SizedInfo): number {
  return INFO + bytesOfCommands(commands) + (meta === undefined ? 0 : bytesOfValues([meta]))
}

function bytesOfCommands(commands: Commands): number {
  return sumOf(listCommands(commands), ({ label }) => COMMAND + label.length)
}
