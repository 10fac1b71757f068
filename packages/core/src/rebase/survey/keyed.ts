import { differences, get, isId, isObject, isRecorded, isSame, maskAt } from '../../changes'
import { sameElements, shapeOf, type Id, type Keyed, type List } from '../../changes'
import { createPlace, isInAllStates, leadOf, ownId, partOf, spotsOf } from './nodes'
import type { Node, Place, Spot } from './nodes'

/** A place for each key of an object or a Map at which there may be something to rebase. */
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
  for (const key of mask.tracked ? keysToVisit(node, whole) : mask.leads) visit(key)
  return places
}

/** Where the versions have the same keys, as they mostly do, only those whose values differ. */
function keysToVisit(node: Node, whole: boolean): Iterable<unknown> {
  const { value, mask } = leadOf(node)
  const lead = mask.contentsOf(value as Keyed)
  const others = spotsOf(node).filter((spot) => spot.value !== value)
  const keysBeside = (spot: Spot): List => {
    const other = mask.contentsOf(spot.value as Keyed)
    if (!sameElements(lead.keys, other.keys)) return lead.keys.concat(other.keys)
    return whole ? [] : differences(lead.values, other.values).map((index) => lead.keys[index])
  }
  const keys = others.flatMap(keysBeside)
  if (!whole) return new Set(keys)
  return keys.length ? new Set(keys) : lead.keys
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
