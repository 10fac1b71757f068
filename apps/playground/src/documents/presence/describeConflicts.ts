import type { HistoryConflict, HistoryEvent } from '@backstitch/core'
import { selectDocument } from '../documentAddress'
import { kindOf } from '../kinds'

type Reason = HistoryConflict['reason']

const PREDICATES: Record<Exclude<Reason, 'changed'>, string> = {
  moved: 'has changed places in the list since',
  deleted: 'is no longer in the document',
  added: 'is already back',
  orphaned: 'could not return, as its group is gone',
  blocked: 'could not return, as its old place is now inside it',
  inUse: 'was kept, as it is not empty',
  removed: 'was removed with a colleague’s changes to it',
  reordered: 'could not keep the order that was set since',
  linked: 'could not move, as one of its two documents was closed, changed or cleared since',
}

/** A sentence for each of an event's conflicts. Several may have the same. */
export function describeConflicts(event: HistoryEvent): Map<HistoryConflict, string> {
  const [kind = '', id = ''] = event.scope.split('/')
  const content = selectDocument(event.previousState, { kind, id })?.content
  const { items } = kindOf({ kind }).colleague

  function predicateOf({ reason, item, field }: HistoryConflict): string {
    if (reason === 'changed' || (reason === 'deleted' && field)) {
      return `was ${(item && items?.verbOf(field, item)) ?? 'changed'} since`
    }
    // To a revert, your own later steps are later changes too.
    if (reason === 'removed' && event.kind === 'revert') {
      return 'was removed with the later changes to it'
    }
    return PREDICATES[reason]
  }

  const alike = new Map<string, HistoryConflict[]>()
  for (const conflict of event.conflictDetails) {
    const predicate = predicateOf(conflict)
    if (!alike.has(predicate)) alike.set(predicate, [])
    alike.get(predicate)?.push(conflict)
  }
  const sentences = new Map<HistoryConflict, string>()
  for (const [predicate, conflicts] of alike) {
    const names =
      items?.namesOf(
        conflicts.flatMap(({ item }) => item ?? []),
        content,
      ) ?? []
    for (const conflict of conflicts) {
      const whole = conflict.path.includes('.pageSetup') ? 'The page setup' : 'The document'
      sentences.set(conflict, `${conflict.item ? names.shift() : whole} ${predicate}`)
    }
  }
  return sentences
}
