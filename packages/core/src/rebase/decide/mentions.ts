// A record and the mentions of its id go back together, or not at all.
import { isDeleted, isHomeOf } from '../survey/evidence'
import { entryAdded, theyAdded, theyRemoved, type Node, type Spot } from '../survey/nodes'
import type { Reference } from '../survey/references'
import type { Survey } from '../survey/survey'
import type { Tables } from '../survey/tables'
import { createCircleCheck } from './circles'
import { canReturn, isReturning } from './holders'

/** The references that stay as the present has them. */
type Refused = Set<Reference>

/** Whether others have already had their say about what the entry did with an id. */
export function isContested(reference: Reference, overwrite: boolean): boolean {
  const { record, mentions, isMove, isDoubtful } = reference
  if (record && entryAdded(record)) return isDoubtful
  if (!isMove) return false
  if (theyMoved(reference)) return !overwrite
  return mentions.filter(entryAdded).every(theyRemoved)
}

function theyMoved({ mentions }: Reference): boolean {
  const theyTookItAway = mentions.some((mention) => entryAdded(mention) && theyRemoved(mention))
  return theyTookItAway && mentions.some(theyAdded)
}

/** Brings a record and its mentions into line with each other. */
export function chooseMentions(reference: Reference, refused: Refused, overwrite: boolean): void {
  const { record, mentions, isMove } = reference
  if (record && staysAgainstTheEntry(record)) refused.add(reference)
  if (refused.has(reference)) return leaveAlone(reference)
  const isRemoved = !!record && entryAdded(record) && !!record.present
  const overrulesTheirMove = overwrite && isMove && theyMoved(reference)
  for (const mention of mentions) {
    const { base, target, present } = mention
    if (isRemoved || entryAdded(mention)) mention.chosen = undefined
    else if (base) mention.chosen = present
    else if (present) mention.chosen = overrulesTheirMove && !target ? undefined : present
    else mention.chosen = mention.frozen || (record && !record.chosen) ? undefined : target
  }
}

/** Whether the entry added, removed or moved a record, and that is not being taken back. */
function staysAgainstTheEntry({ base, target, present, chosen }: Node): boolean {
  return base?.place !== target?.place && !!present && chosen === present
}

function leaveAlone({ record, mentions, isMove }: Reference): void {
  for (const mention of mentions) mention.chosen = mention.present
  if (!record) return
  record.chosen = record.present
  record.frozen ||= isMove
}

/** Refuses what would put an id into a list that is gone, or into itself. Says whether it did. */
export function withdrawMentions(found: Survey, refused: Refused): boolean {
  const { references, tables } = found
  const closesCircle = createCircleCheck(found, refused.size > 0)
  let withdrew = false
  for (const reference of references) {
    const { record, mentions, isMove } = reference
    const stuck = mentions.filter(isReturning).filter((mention) => !canReturn(mention))
    const isCircle = !stuck.length && isMove && closesCircle(reference)
    if (!stuck.length && !isCircle) continue
    const lostItsPlace =
      record && isReturning(record) && stuck.some((each) => hasLostItsHome(each, record, tables))
    if (isMove || lostItsPlace) refused.add(reference)
    else for (const mention of stuck) mention.frozen = true
    // Refusing one move opens its circle for the others, so that is looked at afresh.
    if (isCircle) return true
    withdrew = true
  }
  return withdrew
}

/** A card needs its column, but a shape does not need the selection that it was in. */
function hasLostItsHome({ target }: Node, record: Node, tables: Tables): boolean {
  const list = target?.parent as Spot
  return isDeleted(list) && isHomeOf(list, record.target as Spot, tables)
}
