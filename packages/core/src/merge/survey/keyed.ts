import { ABSENT, get, isId, isObject, isRecorded, isSame, keysOf, maskAt } from '../../changes'
import { shapeOf, type Id, type Keyed } from '../../changes'
import { createPlace, isInAllStates, leadOf, ownId, partOf, spotsOf } from './nodes'
import type { Node, Place, Spot } from './nodes'

/** A place for each key of an object or a Map at which there may be something to merge. */
export function placesInKeyed(node: Node, whole: boolean): Place[] {
  const { base, target, present } = node
  const { mask } = leadOf(node)
  const complete = isInAllStates(node)
  const places: Place[] = []
  const visit = (key: unknown) => {
    const [b, t, p] = [get(base?.value, key), get(target?.value, key), get(present?.value, key)]
    if (!needsPlace(b, t, p, whole, complete) || !isRecorded(maskAt(mask, key))) return
    const place = createPlace(partOf(base, key, b), partOf(target, key, t), partOf(present, key, p))
    for (const spot of spotsOf(place)) spot.id ??= idUnderKey(spot)
    places.push(place)
  }
  if (!mask.tracked) mask.leads.forEach(visit)
  else forEachKey(spotsOf(node), visit)
  return places
}

function forEachKey(spots: readonly Spot[], visit: (key: unknown) => void): void {
  const seen: unknown[] = []
  for (const { value } of spots) {
    if (seen.includes(value)) continue
    for (const key of keysOf(value as Keyed)) {
      if (seen.every((earlier) => get(earlier, key) === ABSENT)) visit(key)
    }
    seen.push(value)
  }
}

/**
 * A container that differs may hold an item that moved. Anything else matters only if the entry
 * changed it, in something that all three states have.
 */
export function needsPlace(
  base: unknown,
  target: unknown,
  present: unknown,
  whole: boolean,
  complete: boolean,
): boolean {
  const entryChangedIt = !isSame(base, target)
  if (!whole && !entryChangedIt && isSame(base, present)) return false
  return isObject(base) || isObject(target) || isObject(present) || (complete && entryChangedIt)
}

/** An object is an item under its own id. In an entity adapter, any key is its record's id. */
export function idUnderKey(spot: Spot): Id | undefined {
  const { key, parent } = spot
  if (!isId(key) || shapeOf(spot.value) !== 'object') return
  const id = ownId(spot)
  if (id !== undefined && String(id) === String(key)) return id
  const inAdapter = parent?.key === 'entities' && Array.isArray(get(parent.parent?.value, 'ids'))
  return inAdapter ? key : undefined
}
