import { withFields } from '../support/values'
import { listPieces, type Piece } from './entry'
import type { Crossed, Moment, Outcome, Side } from './history'
import type { UndoOrRedo } from './operation'
import { shiftedFrom } from './points'
import { peek, pop, push } from './stack'

export function undoOrRedo(moment: Moment, { kind }: UndoOrRedo): Outcome {
  const { engine, past, future } = moment.history
  const isUndo = kind === 'undo'
  const crossed = engine.takeBack(moment, isUndo ? past : future, isUndo ? future : past)
  const { from, to, outcome } = crossed
  const moved = outcome.entry
    ? moment.history
    : engine.movePoints(moment.history, shiftedFrom(past.entries.height + (isUndo ? 0 : 1), -1))
  const sides = { past: isUndo ? from : to, future: isUndo ? to : from, run: undefined }
  return withFields(outcome, { history: withFields(moved, sides), event: kind })
}

export function takeBackNearest(moment: Moment, side: Side, to: Side): Crossed {
  const { engine } = moment.history
  const nearest = peek(side.entries) as Piece
  let { value } = moment
  for (const piece of listPieces(nearest)) value = engine.applyChange(piece.change, value)
  const from = { entries: pop(side.entries) }
  const change = engine.changeBetween(value, moment.value)
  const { info } = nearest
  if (!change) return { from, to, outcome: { value: moment.value, skipped: info, goesOn: true } }
  const entries = push(to.entries, { info, change })
  return { from, to: { entries }, outcome: { value, entry: info } }
}
