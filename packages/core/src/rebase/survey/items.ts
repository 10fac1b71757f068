// Works out which of the objects that are missing from a state here are found in it somewhere else.
import { equal, groupBy, isId, shapeOf } from '../../changes'
import { collectSpots } from './census'
import { idUnderKey } from './keyed'
import { addressOf, ancestorsOf, createNode, haveLikeFields, ownId, spotsOf, STATES } from './nodes'
import type { Place, Spot } from './nodes'
import { zoneOf, type Tables } from './tables'

/** An id that is missing from more places than this is a local one, like a checklist's 1. */
export const MOST_PLACES = 8

/** Spots of different states that are known to be one item. */
type Sighting = [Spot, ...Spot[]]

/** Gives a node to every item in the unsettled places, and in all that they hold. */
export function identifyItems(unsettled: readonly Place[], tables: Tables): void {
  const spots: Spot[] = []
  for (const place of unsettled) {
    nameByKey(place)
    for (const spot of spotsOf(place)) collectSpots(spot, spots)
  }
  const items = spots.filter(({ id }) => id !== undefined)
  for (const sameId of groupBy(items, ({ id }) => id).values()) {
    for (const item of sameId.length > 1 ? matchUp(sameId, tables) : [sameId]) createNode(item)
  }
}

/** An object without an id goes by its key, unless it is a field of an item. */
function nameByKey(place: Place): void {
  const spots = spotsOf(place)
  const goesByKey = (spot: Spot) =>
    spot.parent?.kind === 'keyed' &&
    shapeOf(spot.value) === 'object' &&
    ownId(spot) === undefined &&
    ancestorsOf(spot).every(({ id }) => id === undefined)
  if (spots.length === STATES.length || !spots.every(goesByKey)) return
  for (const spot of spots) if (isId(spot.key)) spot.id ??= spot.key
}

/** Sorts the spots that have one id into items: first what has not moved, and then what has. */
function matchUp(spots: Spot[], tables: Tables): Sighting[] {
  const byPlace = groupBy(spots, whereIs)
  const unmoved = [...byPlace.values()].flatMap(oneToAState)
  const partial = unmoved.filter(({ length }) => length < STATES.length)
  if (partial.length < 2 || partial.length > MOST_PLACES) return unmoved

  const fits = (a: Sighting, b: Sighting) => mayBeOneItem(a, b, tables)
  const inLikeLists = (a: Sighting, b: Sighting) => a[0].parent?.key === b[0].parent?.key
  const nearby = joinSightings(partial, (a, b) => inLikeLists(a, b) && fits(a, b))
  const moved = joinSightings(nearby, fits)
  return unmoved
    .filter(({ length }) => length === STATES.length)
    .concat(moved.flatMap((item) => apartFromCopy(item, tables)))
}

function whereIs(spot: Spot): unknown {
  return spot.place ?? addressOf(spot.parent as Spot)
}

/** Lists that have no id of their own can share an address, and then one state has several spots. */
function oneToAState(spots: Spot[]): Sighting[] {
  const sightings: Sighting[] = []
  for (const ofState of groupBy(spots, ({ state }) => state).values()) {
    ofState.forEach((spot, index) => (sightings[index] = [spot, ...(sightings[index] ?? [])]))
  }
  return sightings
}

function joinSightings(sightings: Sighting[], belongs: (a: Sighting, b: Sighting) => boolean) {
  const joined: Sighting[] = []
  for (const sighting of sightings) {
    const item = joined.find((other) => belongs(other, sighting))
    if (item) item.push(...sighting)
    else joined.push([...sighting])
  }
  return joined
}

function mayBeOneItem(a: Sighting, b: Sighting, tables: Tables): boolean {
  if (a.some(({ state }) => b.some((other) => other.state === state))) return false
  const [first, second] = [a[0], b[0]]
  return (
    ownId(first) === ownId(second) &&
    shapeOf(first.value) === shapeOf(second.value) &&
    zoneOf(first) === zoneOf(second) &&
    !isGuess(a) &&
    !isGuess(b) &&
    a.some((x) => b.some((y) => haveLikeFields(x, y))) &&
    !a.some((x) => b.some((y) => tables.overlap(x.parent as Spot, y.parent as Spot)))
  )
}

/** That others put an object under the same key somewhere else does not make it the same object. */
function isGuess([spot, ...others]: Sighting): boolean {
  if (others.length || spot.state !== 'present') return false
  return (ownId(spot) ?? idUnderKey(spot)) === undefined
}

/** If an item has a twin, what they have put in a new place may as well be a copy of that. */
function apartFromCopy(item: Sighting, tables: Tables): Sighting[] {
  const [base, target, present] = STATES.map((state) => item.find((spot) => spot.state === state))
  const old = item.filter((spot) => spot !== present) as Sighting
  if (!present || !old.length || old.map(whereIs).includes(whereIs(present))) return [item]
  const entryLeftItAlone =
    base && target && base.raw === target.raw && whereIs(base) === whereIs(target)
  const sameId = entryLeftItAlone ? [] : tables.censusOf('base').items.get(String(present.id))
  const alike = sameId?.filter((other) => item.some((spot) => isTwin(spot, other))) ?? []
  if (alike.length <= (base ? 1 : 0)) return [item]
  return [[present], old]
}

function isTwin(a: Spot, b: Spot): boolean {
  const inLikeLists = a.parent?.key === b.parent?.key && haveLikeFields(a, b)
  return zoneOf(a) === zoneOf(b) && (inLikeLists || equal(a.raw, b.raw, a.mask))
}
