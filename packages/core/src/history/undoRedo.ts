import { withFields } from '../support/values'
import { listPieces, type Piece } from './entry'
import type { Crossed, Moment, Outcome, Side } from './history'
import type { UndoOrRedo } from './operation'
import { shiftedFrom } from './points'
import { peek, pop, push } from './stack'

export function undoOrRedo(moment: Moment, { kind }: UndoOrRedo): Outcome {
  const { engine, past, future } = moment.history
  const isUndo = kind === 'undo'
  const { from, to, outcome } = engine.takeBack(
    moment,
    isUndo ? past : future,
    isUndo ? future : past,
  )
  const moved = outcome.entry
    ? moment.history
    : engine.movePoints(moment.history, shiftedFrom(past.entries.height + (isUndo ? 0 : 1), -1))
  const history = withFields(moved, {
    past: isUndo ? from : to,
    future: isUndo ? to : from,
    run: undefined,
  })
  return withFields(outcome, { history, event: kind })
}

export function takeBackNearest(
  { history, value: present }: Moment,
  side: Side,
  to: Side,
): Crossed {
  const { engine } = history
  const nearest = peek(side.entries) as Piece
  const { info } = nearest
  const value = listPieces(nearest).reduce(
    (result, piece) => engine.applyChange(piece.change, result),
    present,
  )
  const from = { entries: pop(side.entries) }
  const change = engine.changeBetween(value, present)
  if (!change) return { from, to, outcome: { value: present, goesOn: true } }
  return {
    from,
    to: { entries: push(to.entries, { info, change }) },
    outcome: { value, entry: info },
  }
}
