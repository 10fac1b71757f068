import { appendCommands, linkPieces, listPieces, onLine, pop, push, slice } from '../base'
import type { EntryInfo, Moment, Outcome } from '../base'

/** Makes one entry of the newest. Their pieces stay as they are, with all that plugins keep on them. */
export function squashEntries(
  { history, value }: Moment,
  count: number,
  { id, label }: Pick<EntryInfo, 'id' | 'label'>,
): Outcome {
  const { past, engine } = history
  const { height: top, size } = past.entries
  const chosen = slice(past.entries, Math.max(0, size - count))
  const [oldest, ...newer] = chosen
  if (!oldest) return { history, value }

  const parts = chosen.map(({ info }) => info)
  const commands = parts.map((part) => part.commands).reduce(appendCommands)
  const entry = { ...oldest.info, id, label, commands, parts }
  const below = chosen.reduce((entries) => pop(entries), past.entries)
  // The oldest may hold the pieces of many earlier squashes, so those are shared and not copied.
  const pieces = [...newer.reverse().flatMap(listPieces), oldest]
  const entries = push(below, linkPieces(pieces, entry, oldest.next))
  const squashed = onLine((height) => {
    if (height <= below.height) return height
    return height < top ? null : height - count + 1
  })
  const moved = { ...engine.movePoints(history, squashed), past: { ...past, entries } }
  return { history: { ...moved, run: undefined }, value, entry, event: 'merge' }
}
