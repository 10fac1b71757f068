import type { HistoryConflict } from '../../support/conflict'
import { conflictAt } from '../naming'
import { leadOf, type Node, type Spot } from '../survey/nodes'
import type { Survey } from '../survey/survey'
import { isConflict, leavesTheirOrder } from './conflicts'
import { canReturn, holdAncestors, isReturning } from './holders'
import { chooseMentions, isContested, withdrawMentions } from './mentions'
import { conflictOf, noteReason } from './reasons'
import { regroup } from './regroup'

/**
 * Chooses where each item and mention stands in the result, and gives the conflicts.
 *
 * A refusal can cause others: a card cannot go back into a column that cannot come back. So this
 * goes round until nothing changes, which it must, since no refusal is ever lifted.
 */
export function decide(found: Survey, overwrite: boolean): HistoryConflict[] {
  const { items, references } = found
  regroup(found)
  for (const item of items) item.chosen = wishFor(item, overwrite)
  const refused = new Set(references.filter((reference) => isContested(reference, overwrite)))
  const all = items.concat(references.flatMap(({ mentions }) => mentions))
  for (let changed = true; changed;) {
    for (const reference of references) chooseMentions(reference, refused, overwrite)
    const kept = holdAncestors(all.filter((node) => node.host || !isReturning(node)))
    const withdrewItems = withdrawItems(items)
    const withdrewMentions = withdrawMentions(found, refused)
    changed = kept || withdrewItems || withdrewMentions
  }
  holdAncestors(all.filter(isReturning))
  for (const item of items) item.frozen ||= entryMoved(item) && !isReturning(item)
  const moving = references.flatMap(({ isMove, mentions }) => (isMove ? mentions : []))
  const moved = overwrite ? [] : items.filter(isReturning).concat(moving)
  const reordered = moved.filter(leavesTheirOrder)
  for (const reference of references) noteReason(reference)
  return [
    ...all.filter(isConflict).map((node) => conflictOf(node)),
    ...reordered.map((node) => conflictAt(leadOf(node), 'reordered')),
  ]
}

/** Where an item goes if nothing else stands in the way. */
function wishFor(item: Node, overwrite: boolean): Spot | undefined {
  const { base, target, present } = item
  if (!base) return present ?? target
  if (!target || !present) return undefined
  const theyLeftItThere = present.place === base.place
  return entryMoved(item) && (theyLeftItThere || overwrite) ? target : present
}

function entryMoved({ base, target }: Node): boolean {
  return !!base && !!target && base.place !== target.place
}

/** What cannot go back stays where it is now, which for a deleted item is nowhere. */
function withdrawItems(items: readonly Node[]): boolean {
  let withdrew = false
  for (const item of items) {
    if (!isReturning(item) || canReturn(item)) continue
    item.chosen = item.present
    withdrew = true
  }
  return withdrew
}
