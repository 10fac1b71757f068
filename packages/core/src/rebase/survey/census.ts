// The survey skips all that the states share. A few questions need the rest too, and walk a whole state.
import { elementsOf, get, groupBy, idOf, isId, isObject, isRecorded, keysOf } from '../../changes'
import { maskAt, type Id, type Keyed } from '../../changes'
import { idUnderKey } from './keyed'
import { createSpot, partOf, type Spot } from './nodes'

export interface Census {
  /** By their id, as a string. */
  readonly items: ReadonlyMap<string, readonly Spot[]>
  /** The members of each list that holds only strings and numbers, as strings. */
  readonly lists: readonly (readonly string[])[]
}

export function takeCensus({ state, raw, mask }: Spot): Census {
  const spots: Spot[] = []
  collectSpots(createSpot(state, undefined, undefined, raw, mask), spots)
  const items = spots.filter(({ id }) => id !== undefined)
  const lists = spots.filter(({ kind }) => kind === 'list').map(({ value }) => elementsOf(value))
  return {
    items: groupBy(items, ({ id }) => String(id)),
    lists: lists.filter((list) => list.every(isId)).map((list) => list.map(String)),
  }
}

/** Gathers a spot and those of all the objects in it, and gives each item its id. */
export function collectSpots(spot: Spot, spots: Spot[]): void {
  spots.push(spot)
  if (spot.kind === 'leaf') return
  const visit = (key: unknown, raw: unknown, idIn: (part: Spot) => Id | undefined) => {
    const part = isObject(raw) && isRecorded(maskAt(spot.mask, key)) && partOf(spot, key, raw)
    if (!part) return
    part.id = idIn(part)
    spot.parts = (spot.parts ?? new Map()).set(key, part)
    collectSpots(part, spots)
  }
  if (spot.kind === 'keyed') {
    for (const key of keysOf(spot.value as Keyed)) visit(key, get(spot.value, key), idUnderKey)
  } else {
    const elements = elementsOf(spot.value)
    const ids = usableIds(spot, elements)
    elements.forEach((element, index) => visit(index, element, () => ids[index]))
  }
}

function usableIds({ mask }: Spot, elements: readonly unknown[]): (Id | undefined)[] {
  if (mask.traits.cells) return []
  const { idKeys } = maskAt(mask, '*')
  const ids = elements.map((element) => idOf(element, idKeys))
  const repeated = new Set<Id | undefined>(repeats(ids))
  return repeated.size ? ids.map((id) => (repeated.has(id) ? undefined : id)) : ids
}

export function repeats(ids: readonly (Id | undefined)[]): Id[] {
  const seen = new Set<Id>()
  const repeated: Id[] = []
  for (const id of ids) {
    if (id === undefined) continue
    if (seen.has(id)) repeated.push(id)
    seen.add(id)
  }
  return repeated
}
