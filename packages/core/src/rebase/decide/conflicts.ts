import { ABSENT, apply, changeOf, elementsOf, equal, field, swap } from '../../changes'
import { theyReordered, type Node, type Spot } from '../survey/nodes'

/** Whether an item or a mention ends up otherwise than the entry would have it, or takes work along. */
export function isConflict({ base, target, present, chosen, frozen }: Node): boolean {
  if (!base) return target ? chosen !== target : !chosen
  if (!target) return !!chosen || !present || differs(base, present)
  return present ? frozen : differs(base, target)
}

/** Whether it goes to another list, from a place in this one that they chose for it. */
export function leavesTheirOrder({ base, present, chosen }: Node): boolean {
  return !!base && chosen !== present && theyReordered(base)
}

/** By its place or its own fields. The items inside it answer for themselves. */
function differs(base: Spot, other: Spot): boolean {
  if (base.place !== other.place) return true
  if (base.raw === other.raw) return false
  return !equal(withoutItems(base, other), withoutItems(other, base), other.mask)
}

/** An item that the other version holds in the same place leaves its id, so that order still counts. */
function withoutItems(spot: Spot, other: Spot): unknown {
  if (spot.id !== undefined && spot.node !== other.node) {
    return spot.place?.[other.state] ? spot.id : ABSENT
  }
  const places = spot.node?.places ?? []
  const parts = places.flatMap((place) => place[spot.state] ?? [])
  if (spot.kind === 'keyed') {
    const edits = parts.map((part) => field(part.key, swap(withoutItems(part, other))))
    return apply(changeOf(edits), spot.value)
  }
  if (spot.kind === 'leaf') return spot.value
  const elements = elementsOf(spot.value)
  for (const part of parts) elements[part.key as number] = withoutItems(part, other)
  return elements.filter((element) => element !== ABSENT)
}
