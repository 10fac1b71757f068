import type { Effect, Step } from '../entries/entry'
import type { IdReplacement } from '../operation'
import { leaveUnrecorded } from '../record'
import type { Side } from '../entries/side'
import type { Timeline } from '../timeline'
import { createRenamer, type Renamer } from './rename'
import { rewriteSide, statesOf } from './rewrite'

/** Whether the item has come to be, by the state with this index among a side's. */
type Era = (index: number) => boolean

interface Plan {
  readonly renamer: Renamer
  /** The present under the new id. */
  readonly atPresent: unknown
  readonly eraOf: (side: Side) => Era
}

interface Life {
  first: number
  last: number
  beforeFirst?: unknown
  afterLast?: unknown
}

/** Rewrites the history as if the item had always had its new id. The rest of the edit is unrecorded. */
export function replaceId(timeline: Timeline, edit: IdReplacement): Timeline {
  const { past, future, tree, rules } = timeline
  const { renamer, atPresent, eraOf } = planRenaming(timeline, edit.before, edit)
  const inSide = (side: Side) => {
    const exists = eraOf(side)
    const inPicked = (picked: unknown, index: number) =>
      exists(index) ? renamer.elsewhere(picked) : picked
    const ofStep = ({ effect, restore }: Step, index: number) => ({
      effect:
        effect && (exists(index) || exists(index + 1)) ? renameInEffect(effect, renamer) : effect,
      restore: restore && {
        near: inPicked(restore.near, index),
        far: inPicked(restore.far, index + 1),
      },
    })
    const ofState = (state: unknown, index: number) =>
      exists(index) ? renamer.inState(state) : state
    return rewriteSide(side, edit.before, { ofState, ofStep }, rules.mask)
  }
  const branches = tree.branches.map((branch) => ({ ...branch, future: inSide(branch.future) }))
  const renamed = {
    ...timeline,
    past: inSide(past),
    future: inSide(future),
    tree: branches.length ? { ...tree, branches } : tree,
  }
  return leaveUnrecorded(renamed, { ...edit, before: atPresent })
}

/** Finds where the item comes to be. Before that, its temporary id means something else. */
export function planRenaming(timeline: Timeline, present: unknown, edit: IdReplacement): Plan {
  const { past, future, tree, rules } = timeline
  const { holdsItem } = createRenamer(edit, rules.mask)
  const lifeIn = (side: Side) => lifeAmong(statesOf(side, present), holdsItem)
  const behind = lifeIn(past)
  const sidesAhead = [future, ...tree.branches.map((branch) => branch.future)]
  const ahead = new Map(sidesAhead.map((side) => [side, lifeIn(side)]))
  const lives = [...ahead.values()]
  // With no sign of the item, its id may have meant it at any time.
  const isUntracked = !holdsItem(edit.before) && [behind, ...lives].every(({ last }) => last < 0)
  const existsNow = isUntracked || behind.last >= 0 || holdsItem(present)

  const earlier = existsNow
    ? [behind.afterLast]
    : lives.map((life) => life.last >= 0 && life.beforeFirst)
  const renamer = createRenamer(edit, rules.mask, earlier)
  const eraOf = (side: Side): Era => {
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

export function renameInEffect<Given extends Effect>(effect: Given, renamer: Renamer): Given {
  return { ...effect, action: renamer.elsewhere(effect.action) }
}
