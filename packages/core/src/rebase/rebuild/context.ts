import { get, type OpenTrail, type Trail } from '../../changes'
import type { ConflictReason, HistoryConflict } from '../../support/conflict'
import { conflictAt, elementAt } from '../naming'
import { leadOf, type Place } from '../survey/nodes'

export interface Rebased {
  readonly value: unknown
  readonly conflicts: HistoryConflict[]
  /** Leads from the present's texts to the result's. */
  readonly applied: Trail
  /** Leads from the result's texts to the target's. */
  readonly trail: Trail
}

/** What a rebuild is told, and what it gathers on its way. */
export interface Context extends Omit<Rebased, 'value'> {
  readonly overwrite: boolean
  readonly mine: Trail
  readonly theirs: Trail
  readonly applied: OpenTrail
  readonly trail: OpenTrail
}

/**
 * What becomes of a container's own fields: they are rebased, kept as the present has them, or, in
 * something that comes back, taken from the target. The items in it are never its fields.
 */
export type Mode = 'rebase' | 'keep' | 'take'

/** Gives what stands at a place in the result, or `ABSENT`. */
export type Resolve = (place: Place) => unknown

/** With an `index`, the conflict is at that cell of the place. */
export function reportConflict(
  context: Context,
  place: Place,
  reason: ConflictReason,
  index?: number,
): void {
  const lead = leadOf(place)
  const spot = index === undefined ? lead : elementAt(lead, index, get(lead.value, index))
  context.conflicts.push(conflictAt(spot, reason))
}
