import { diff, NO_CHANGE } from '../../changes'
import { gapOf } from '../../rebase'
import { peek, pop, push, type EntryInfo, type PastAndRun } from '../base'
import { catchUp, closeNewest, createOpenPiece, extend, reopen } from './openPiece'
import { sideOf } from './side'
import { takeBackPieces } from './takeBackEntry'
import type { SharedCommand, SharedHistory, SharedPiece } from './types'

export function addSharedCommand(
  history: SharedHistory,
  command: SharedCommand,
  info: EntryInfo,
  joined: SharedPiece | undefined,
): PastAndRun {
  const mayJoinPiece = joined && !history.engine.needsOwnPiece(command)
  const extended = mayJoinPiece && joinPiece(history, joined, info, command)
  return extended || pushPiece(history, info, command)
}

/** Adds a piece of its own: as a new entry, or on top of the pieces of the newest. */
function pushPiece(history: SharedHistory, info: EntryInfo, command: SharedCommand): PastAndRun {
  const { engine, past: old } = history
  const { mask } = engine
  const { before, after, run } = command
  const entries = closeNewest(old.entries)
  const newest = peek(entries)
  const next = newest?.info.id === info.id ? newest : undefined
  const piece: SharedPiece = {
    info,
    change: command.change ?? diff(after, before, mask) ?? NO_CHANGE,
    gap: gapOf(before, old.drift, mask),
    next,
    ...engine.dataOfCommand(command),
  }
  const past = sideOf(push(next ? pop(entries) : entries, piece))
  // A run that ends where it began leaves no entry. One that has an owner may be long, and is not checked.
  if (next && run.owner === undefined) {
    const { pieces, rest } = takeBackPieces(past, after, engine)
    if (!pieces.length) return { past: rest, run: undefined }
  }
  return { past, run }
}

/** Makes the command part of the `top` piece. Gives nothing if the app's `repair` rules that out. */
function joinPiece(
  { engine, past }: SharedHistory,
  top: SharedPiece,
  info: EntryInfo,
  command: SharedCommand,
): PastAndRun | undefined {
  const { mask } = engine
  const { entries, drift } = past
  const { before, run } = command
  const reopened = reopen(top, drift ? drift.base : before, mask)
  // An item that this command deletes must come back with the ignored values that it has now.
  const isBehind = drift || (mask.hides && top.open && command.change)
  const caughtUp = isBehind
    ? catchUp(reopened, before, drift, engine)
    : { open: reopened, moved: undefined }
  if (!caughtUp) return
  const open = extend(caughtUp.open, command, top, mask)
  const below = pop(entries)
  if (open) {
    const joining = { piece: top, start: open.start, moved: caughtUp.moved }
    const data = engine.dataOfCommand(command, joining)
    const piece = createOpenPiece({ info, next: top.next, ...data }, open, mask)
    return { past: sideOf(push(below, piece)), run }
  }
  const driftBelow = caughtUp.open.drift
  if (!top.next) return { past: sideOf(below, driftBelow), run: undefined }
  // The piece has come to nothing. The entry goes on, but there is no command left to compress into.
  const rest = sideOf(push(below, { ...top.next, info }), driftBelow)
  return { past: rest, run: { ...run, merging: undefined } }
}
