// Why an item or a mention is a conflict, once all has been decided.
import type { ConflictReason, HistoryConflict } from '../../support/conflict'
import { conflictAt } from '../naming'
import { ancestorsOf, entryAdded, leadOf, pathOf, theyAdded, theyRemoved } from '../survey/nodes'
import type { Node, Spot } from '../survey/nodes'
import type { Reference } from '../survey/references'
import { isReturning } from './holders'

/** It is reported where it stands, or at `spot`, a place that it has left. */
export function conflictOf(node: Node, spot: Spot = leadOf(node)): HistoryConflict {
  return { ...conflictAt(leadOf(node), node.reason ?? reasonOfItem(node)), path: pathOf(spot) }
}

/** A record and the mentions of its id go together, and so have one reason. */
export function noteReason(reference: Reference): void {
  const reason = reasonOfReference(reference)
  for (const node of reference.mentions.concat(reference.record ?? [])) node.reason = reason
}

function reasonOfItem(item: Node): ConflictReason {
  const { base, target, present, chosen } = item
  if (!base) return present ? 'added' : whyNotBack([item])
  if (!present) return 'deleted'
  if (!target) return chosen ? 'inUse' : 'removed'
  if (present.place === base.place) return whyNotBack([item])
  return isReturning(item) ? 'reordered' : 'moved'
}

function reasonOfReference({ record, mentions, isMove }: Reference): ConflictReason {
  if (record && (theyRemoved(record) || entryAdded(record) || theyAdded(record))) {
    return reasonOfItem(record)
  }
  if (mentions.some((each) => theyAdded(each) && !each.chosen)) return 'reordered'
  if (mentions.some(theyRemoved)) return mentions.some(theyAdded) ? 'moved' : 'deleted'
  if (!isMove && mentions.some(theyAdded)) return 'added'
  return whyNotBack(mentions.concat(record ?? []))
}

function whyNotBack(nodes: readonly Node[]): ConflictReason {
  const isGone = ({ node }: Spot) => !!node && !node.present && !node.chosen
  const hasLostHolder = ({ target }: Node) => !!target && ancestorsOf(target).some(isGone)
  return nodes.some(hasLostHolder) ? 'orphaned' : 'blocked'
}
