import {
  appendCommands,
  entriesOf,
  lastOf,
  linkPieces,
  listPieces,
  onLine,
  pop,
  push,
} from '../base'
import type { EntryInfo, Moment, Outcome } from '../base'

/** Makes one entry of the newest. Their pieces stay as they are, with all that plugins keep on them. */
export function squashEntries(
  { history, value }: Moment,
  count: number,
  { id, label }: Pick<EntryInfo, 'id' | 'label'>,
): Outcome {
  const { past, engine } = history
  const { height: top } = past.entries
  const newestFirst = entriesOf(past).slice(0, Math.max(0, count))
  const oldest = lastOf(newestFirst)
  if (!oldest) return { history, value }

  const parts = newestFirst.map(({ info }) => info).reverse()
  const commands = parts.map((part) => part.commands).reduce(appendCommands)
  const entry = { ...oldest.info, id, label, commands, parts }
  const below = newestFirst.reduce((entries) => pop(entries), past.entries)
  const entries = push(below, linkPieces(newestFirst.flatMap(listPieces), entry))
  const squashed = onLine((height) => {
    if (height <= below.height) return height
    return height < top ? null : height - count + 1
  })
  const moved = { ...engine.movePoints(history, squashed), past: { ...past, entries } }
  return { history: { ...moved, run: undefined }, value, entry, event: 'merge' }
}
