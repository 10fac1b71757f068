import { withFields } from '../support/values'
import { appendCommands, type Commands, type EntryInfo, type Piece } from './entry'
import { EMPTY_SIDE, trimSide } from './history'
import type { History, Moment, Outcome, PastAndRun } from './history'
import type { Recorded } from './operation'
import { lostFrom } from './points'
import { peek, pop, push } from './stack'

/** Puts a command into the past, as a new entry or as part of the newest, and drops the future. */
export function record(moment: Moment, command: Recorded): Outcome {
  const { history } = moment
  const { engine, limit } = history
  const { entries } = history.past
  const newest = peek(entries)
  const joined = newest?.info.id === command.run.id ? newest : undefined
  if (command.isFollowUp && !joined) return engine.operations.unrecorded(moment, command)

  const entry = entryInfoAfter(command, joined?.info)
  const { past, run } = engine.addCommand(history, command, entry, joined)
  const moved = engine.movePoints(history, lostFrom(entries.height + (joined ? 0 : 1)))
  return {
    history: withFields(moved, { past: trimSide(past, limit), future: EMPTY_SIDE, run }),
    value: command.after,
    entry,
    event: history.run?.id === command.run.id ? 'merge' : 'record',
  }
}

/** A run that ends where it began leaves no entry. */
export function addCommand(
  { engine, past }: History,
  { before, after, change: own, run }: Recorded,
  info: EntryInfo,
  joined: Piece | undefined,
): PastAndRun {
  const below = joined ? pop(past.entries) : past.entries
  const change = joined
    ? engine.changeBetween(after, engine.applyChange(joined.change, before))
    : (own ?? engine.changeBetween(after, before))
  if (!change) return { past: { entries: below }, run: undefined }
  return { past: { entries: push(below, { info, change }) }, run }
}

export function entryInfoAfter(command: Recorded, joined?: EntryInfo): EntryInfo {
  const { run, label, time, commands, compress, meta } = command
  if (!joined) {
    const info = { id: run.id, label, time, commands }
    // Most entries have no `meta`, and a long history is lighter without the key.
    return meta === undefined ? info : { ...info, meta }
  }
  const all = joinCommands(joined.commands, command)
  return withFields(joined, { label: compress ? label : joined.label, commands: all })
}

/** The commands of an entry once another has joined it. */
export function joinCommands(earlier: Commands, joining: Recorded): Commands {
  const { commands, isFollowUp, compress } = joining
  if (isFollowUp) return earlier
  if (!compress) return appendCommands(earlier, commands)
  return 'type' in earlier ? commands : appendCommands(earlier[0], commands)
}
