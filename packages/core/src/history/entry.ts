/** A *command* is an action that changed tracked state and was recorded. Its entry keeps this of it. */
export interface CommandInfo {
  readonly type: string
  readonly label: string
}

/** A tree of pairs, so that adding a command to a long run copies nothing. */
export type Commands = CommandInfo | readonly [Commands, Commands]

/**
 * An *entry* is what one undo takes back. This is what people see of it, which keeps its identity
 * while the entry is undone and redone.
 */
export interface EntryInfo {
  readonly id: number
  readonly label: string
  readonly time: number
  readonly commands: Commands
  /** What the `meta` of its first command's rule gave. */
  readonly meta?: unknown
  /** The entries that it was made of, if several were made one. */
  readonly parts?: readonly EntryInfo[]
}

/**
 * A *piece* is one change of an entry. An entry is a linked list of them, nearest to the present
 * first, and is held by its first. Most have one.
 */
export interface Piece {
  /** Only the first piece's is the entry's. A later one may have kept that of a part. */
  readonly info: EntryInfo
  /** Takes the piece back. It is what the engine's `changeBetween` gave. */
  readonly change: unknown
  readonly next?: this | undefined
}

/**
 * An entry, and all that it was made of, but for the lists of parts to `skip`. Each squash nests
 * them deeper, so this does not recurse.
 */
export function partsOf(info: EntryInfo, skip?: ReadonlySet<EntryInfo['parts']>): EntryInfo[] {
  const all = [info]
  for (const { parts } of all) {
    if (!skip?.has(parts)) parts?.forEach((part) => all.push(part))
  }
  return all
}

export function listPieces<Given extends Piece>(first: Given): Given[] {
  const pieces: Given[] = []
  for (let piece: Given | undefined = first; piece; piece = piece.next) pieces.push(piece)
  return pieces
}

/** Makes an entry of one or more pieces, ahead of a linked `rest`. What plugins keep on them stays. */
export function linkPieces<Given extends Piece>(
  pieces: readonly Omit<Given, 'info' | 'next'>[],
  info: EntryInfo,
  rest?: Given,
): Given {
  const link = (next: unknown, piece: object) => ({ ...piece, info, next })
  return pieces.reduceRight<unknown>(link, rest) as Given
}

export function appendCommands(earlier: Commands, later: Commands): Commands {
  return [earlier, later]
}

/** Oldest first. A long run is a deep tree, so this does not recurse. */
export function listCommands(commands: Commands): CommandInfo[] {
  const list: CommandInfo[] = []
  const waiting = [commands]
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    if ('type' in next) list.push(next)
    else waiting.push(next[1], next[0])
  }
  return list
}
