// Brings the bytes of a history up to date, after any operation.
import { EMPTY_STACK, futuresOf, isCommand, isEdit, isUnrecorded, nearestId, peek } from '../base'
import { withFields, type Moment, type Operation, type Outcome } from '../base'
import { sizedAfresh, sizedAfterCommand, sizedAfterSquash } from './entryBytes'
import { above, EMPTY_TALLY, measureSide, tallyOf, type Measure } from './tally'
import type { SizedHistory, SizedInfo, SizedSide, Tallies } from './types'

export interface SizedOutcome extends Outcome {
  readonly history: SizedHistory
  readonly entry?: SizedInfo | undefined
}

type Start = Moment<SizedHistory>

const NO_TALLIES: Tallies = { past: EMPTY_TALLY, future: EMPTY_TALLY }

export function talliesOf({ tallies = NO_TALLIES }: SizedHistory): Tallies {
  return tallies
}

export function measured(start: Start, operation: Operation, outcome: SizedOutcome): SizedOutcome {
  let { entry } = outcome
  const measureAny = measureAfter(start, operation, outcome)
  const measure: Measure = (...args) => {
    const sized = measureAny(...args)
    if (sized.info.id === entry?.id) entry = sized.info
    return sized
  }
  const line = measureLine(outcome.history, outcome.value, measure)
  const history = mayRewriteAside(operation) ? measureAside(line, start.history) : line
  // An entry that is gone by the time that listeners hear of it holds nothing.
  if (entry && entry.bytes === undefined) entry = { ...entry, bytes: 0 }
  const isSame = history === outcome.history && entry === outcome.entry
  return isSame ? outcome : withFields(outcome, { history, entry })
}

/** The entry of a command or a squash may be long, so it is never gone through. */
function measureAfter(start: Start, operation: Operation, outcome: Outcome): Measure {
  const isSquash = outcome.event === 'merge' && !isEdit(operation)
  return (entry, old, surroundingsOf) => {
    const isOwn = entry.info.id === outcome.entry?.id
    if (isOwn && isCommand(operation)) {
      return sizedAfterCommand(entry, operation, start, surroundingsOf(entry))
    }
    if (!isOwn || !isSquash) return sizedAfresh(entry, old, surroundingsOf)
    const beneath = outcome.history.past.entries.height - 1
    return sizedAfterSquash(entry, above(start.history.past.entries, beneath))
  }
}

function measureLine(history: SizedHistory, present: unknown, measure: Measure): SizedHistory {
  const known = talliesOf(history)
  const past = measureSide(history.past, known.past.entries, present, measure)
  const future = measureSide(history.future, known.future.entries, present, measure)
  return withSides(history, past, future)
}

/** The history with other sides, all of whose entries have their bytes. */
export function withSides(history: SizedHistory, past: SizedSide, future: SizedSide): SizedHistory {
  const known = talliesOf(history)
  if (past.entries === known.past.entries && future.entries === known.future.entries) return history
  const tallies = {
    past: tallyOf(past.entries, known.past),
    future: tallyOf(future.entries, known.future),
  }
  return withFields(history, { past, future, tallies })
}

/** Late work does, and so does the `setLimit` that ends a load. */
function mayRewriteAside(operation: Operation): boolean {
  const isLateWork = isEdit(operation) && !isCommand(operation) && !isUnrecorded(operation)
  return isLateWork || operation.kind === 'setLimit'
}

function measureAside(history: SizedHistory, before: SizedHistory): SizedHistory {
  const old = new Map((futuresOf(before) as SizedSide[]).map((side) => [nearestId(side), side]))
  const mapped = history.engine.mapAside?.(history, (given) => {
    const side = given as SizedSide
    const isLoaded = peek(side.entries)?.info.bytes === undefined
    const known = isLoaded ? undefined : old.get(nearestId(side))?.entries
    // A side that is aside has a drift wherever it can be rewritten, and so needs no present.
    return measureSide(side, known ?? EMPTY_STACK, undefined, sizedAfresh)
  })
  return (mapped ?? history) as SizedHistory
}
