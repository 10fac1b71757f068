import type { OpenTrail, Trail } from '../../changes'
import { leadOf, pathOf, type Place } from '../survey/nodes'

export interface Rebased {
  readonly value: unknown
  /** The paths that were left as the present has them. */
  readonly conflicts: string[]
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

/** With an `index`, the conflict is at that element of the place. */
export function reportConflict(context: Context, place: Place, index?: number): void {
  const parts = [pathOf(leadOf(place)), `${index ?? ''}`]
  context.conflicts.push(parts.filter(Boolean).join('.'))
}
