import { linkPieces, listPieces, peek, pop, push, shiftedFrom } from '../../base'
import type { History, Moment } from '../../base'
import { sideOf } from '../../collaboration/side'
import { takeBackEntry } from '../../collaboration/takeBackEntry'
import type { SharedHistory, SharedPiece } from '../../collaboration/types'
import { effectOf } from '../calls'

/**
 * Cuts the entry that an undo or redo would take in two, just before the piece whose effect would be
 * due after `calls` others. The nearer part keeps the entry's id.
 */
export function splitEntry(
  { history, value }: Moment<SharedHistory>,
  kind: 'undo' | 'redo',
  calls: number,
  spareId: number,
): History {
  const name = kind === 'undo' ? 'past' : 'future'
  const side = history[name]
  const entry = peek(side.entries)
  const taken = takeBackEntry(side, value, history.engine).pieces
  const refused = taken.filter(({ piece }) => effectOf(piece))[calls]
  if (!entry || !refused) return history
  const pieces = listPieces(entry)
  const cut = pieces.indexOf(refused.piece)
  const near = linkPieces<SharedPiece>(pieces.slice(0, cut), entry.info)
  const far = linkPieces<SharedPiece>(pieces.slice(cut), { ...entry.info, id: spareId })
  const { height } = history.past.entries
  return {
    ...history.engine.movePoints(history, shiftedFrom(kind === 'undo' ? height : height + 1, 1)),
    [name]: sideOf(push(push(pop(side.entries), far), near), side.drift),
  }
}
