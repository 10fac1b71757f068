import type { Effect, Step } from '../entries/entry'
import type { IdReplacement } from '../operation'
import { leaveUnrecorded } from '../record'
import type { Side } from '../entries/side'
import type { Timeline } from '../timeline'
import { createRenamer, type Renamer } from './rename'
import { rewriteSide } from './rewrite'

/** Rewrites the history as if the item had always had its new id. The rest of the edit is unrecorded. */
export function replaceId(timeline: Timeline, edit: IdReplacement): Timeline {
  const { past, future, tree, rules } = timeline
  const renamer = createRenamer(edit, rules.mask)
  const ofStep = ({ effect, restore }: Step) => ({
    effect: effect && renameInEffect(effect, renamer),
    restore: renamer.elsewhere(restore),
  })
  const inSide = (side: Side) =>
    rewriteSide(side, edit.before, { ofState: renamer.inState, ofStep }, rules.mask)
  const branches = tree.branches.map((branch) => ({ ...branch, future: inSide(branch.future) }))
  const renamed = {
    ...timeline,
    past: inSide(past),
    future: inSide(future),
    tree: branches.length ? { ...tree, branches } : tree,
  }
  return leaveUnrecorded(renamed, { ...edit, before: renamer.inState(edit.before) })
}

export function renameInEffect<Given extends Effect>(effect: Given, renamer: Renamer): Given {
  return { ...effect, action: renamer.elsewhere(effect.action) }
}
