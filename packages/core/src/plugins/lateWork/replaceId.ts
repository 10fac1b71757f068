import { rebase } from '../../rebase'
import { futuresOf, type Operation, type Outcome } from '../base'
import { leaveAsDrift } from '../collaboration/side'
import type { SharedHistory, SharedMoment, SharedPiece, SharedSide } from '../collaboration/types'
import { createRenamer, type IdReplacement, type Renamer } from './rename'
import { rewriteSide, statesOf } from './rewrite'

/** Whether the item has come to be, by the state with this index among a side's. */
type Era = (index: number) => boolean

interface Plan {
  readonly renamer: Renamer
  /** The present under the new id. */
  readonly atPresent: unknown
  readonly eraOf: (side: SharedSide) => Era
}

interface Life {
  first: number
  last: number
  beforeFirst?: unknown
  afterLast?: unknown
}

export function isIdReplacement(operation: Operation): operation is IdReplacement {
  return operation.kind === 'replaceId'
}

/** Rewrites the history as if the item had always had its new id. The rest of the edit is unrecorded. */
export function replaceId({ history }: SharedMoment, edit: IdReplacement): Outcome {
  const { past, future, engine } = history
  const { renamer, atPresent, eraOf } = planRenaming(history, edit.before, edit)
  const inSide = (side: SharedSide) => {
    const exists = eraOf(side)
    const renameAt = (index: number) => (exists(index) ? renamer.elsewhere : undefined)
    const ofPiece = (piece: SharedPiece, index: number) =>
      engine.dataRenamed(piece, renameAt(index), renameAt(index + 1))
    const ofState = (state: unknown, index: number) =>
      exists(index) ? renamer.inState(state) : state
    return rewriteSide(side, edit.before, { mask: engine.mask, ofState, ofPiece })
  }
  const aside = engine.mapAside?.(history, (side) => inSide(side as SharedSide))
  const renamed = { ...history, ...aside, engine, past: inSide(past), future: inSide(future) }
  return leaveAsDrift({ history: renamed, value: atPresent }, { ...edit, before: atPresent })
}

/** In a replay the item may be there under its old id, though the edit was made in a state without it. */
export function adaptReplacement(moment: SharedMoment, edit: IdReplacement): IdReplacement {
  const { history, value } = moment
  const { renamer, atPresent } = planRenaming(history, value, edit)
  const states = { base: renamer.inState(edit.before), target: atPresent, present: edit.after }
  return { ...edit, before: value, after: rebase(states, history.engine.mask).value }
}

/** Finds where the item comes to be. Before that, its temporary id means something else. */
function planRenaming(history: SharedHistory, present: unknown, edit: IdReplacement): Plan {
  const { past, future, engine } = history
  const { holdsItem } = createRenamer(edit, engine.mask)
  const lifeIn = (side: SharedSide) => lifeAmong(statesOf(side, present), holdsItem)
  const behind = lifeIn(past)
  const sidesAhead = futuresOf(history) as SharedSide[]
  const ahead = new Map(sidesAhead.map((side) => [side, lifeIn(side)]))
  const lives = [...ahead.values()]
  // With no sign of the item, its id may have meant it at any time.
  const isUntracked = !holdsItem(edit.before) && [behind, ...lives].every(({ last }) => last < 0)
  const existsNow = isUntracked || behind.last >= 0 || holdsItem(present)

  const earlier = existsNow
    ? [behind.afterLast]
    : lives.map((life) => life.last >= 0 && life.beforeFirst)
  const renamer = createRenamer(edit, engine.mask, earlier)
  const eraOf = (side: SharedSide): Era => {
    if (isUntracked || (side === future && existsNow)) return () => true
    const life = ahead.get(side)
    return (index) => (life ? index >= life.first : index <= behind.last)
  }
  return { renamer, eraOf, atPresent: existsNow ? renamer.inState(present) : present }
}

/** The first and the last of some states that hold the item, and the states beside those. */
function lifeAmong(states: Iterable<unknown>, holdsItem: Renamer['holdsItem']): Life {
  const life: Life = { first: Infinity, last: -1 }
  let index = 0
  for (const state of states) {
    if (holdsItem(state)) {
      life.first = Math.min(life.first, index)
      life.last = index
      life.afterLast = undefined
    } else if (index === life.last + 1) life.afterLast = state
    if (index < life.first) life.beforeFirst = state
    index++
  }
  return life
}
