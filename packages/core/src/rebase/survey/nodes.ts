// The three things that a survey is made of, and that the later phases read.
import { ABSENT, addressIn, DEEPEST, get, idOf, isKeyed, isList, isObject } from '../../changes'
import { maskAt, nameOfKey, plainForm, type Id, type Mask, type Pairing } from '../../changes'
import type { ConflictReason } from '../../support/conflict'

export const STATES = ['base', 'target', 'present'] as const
export type State = (typeof STATES)[number]
export type States<Value> = Record<State, Value>

/** One value in one state. */
export interface Spot {
  readonly state: State
  readonly parent: Spot | undefined
  readonly key: unknown
  readonly mask: Mask
  /** The value as the state holds it. */
  readonly raw: unknown
  /** The same, or the plain form of an `asCustom` instance. */
  readonly value: unknown
  /** How the survey looks into it. */
  readonly kind: 'keyed' | 'list' | 'leaf'
  /** Is there if it is an item, or a mention of one. */
  id: Id | undefined
  place: Place | undefined
  node: Node | undefined
  /** The parts that were met ahead of the walk, while looking for items that had moved. */
  parts: Map<unknown, Spot> | undefined
}

/** What stands at one key or position in each state. */
export type Place = States<Spot | undefined>

/** One container or mention, as each state has it. Only an item's spots can be in different places. */
export interface Node extends Place {
  readonly id: Id | undefined
  /** The places in it at which the states may differ. */
  places: Place[] | undefined
  layout: Layout | undefined
  /** Where it stands in the result. Other containers than items are chosen only if they hold one. */
  chosen: Spot | undefined
  /** Whether it stays as it is now, fields too, because its way back was refused. */
  frozen: boolean
  /** For a mention or its record: why it is a conflict, if it is one. */
  reason: ConflictReason | undefined
  /** What it goes beside, if it is a guest. See `decide/regroup.ts`. */
  host: { readonly spot: Spot; readonly isAfter: boolean } | undefined
  guests: Node[] | undefined
}

/** How the elements of a list correspond. */
export type Layout =
  | {
      readonly kind: 'cells'
      /** What was true of all three states and must stay so: no value repeats, or none comes or goes. */
      readonly keeps: 'length' | 'distinct' | 'values'
    }
  | {
      /** `members` are distinct strings or ids; `elements` have no ids, and may repeat. */
      readonly kind: 'items' | 'members' | 'elements'
      /** From the base to the target. */
      readonly mine: Pairing
      /** From the base to the present. */
      readonly theirs: Pairing
    }

export function createSpot(
  state: State,
  parent: Spot | undefined,
  key: unknown,
  raw: unknown,
  mask: Mask,
): Spot {
  const value = plainForm(raw, mask)
  const kind = kindOf(value, mask, parent)
  return {
    state,
    parent,
    key,
    mask,
    raw,
    value,
    kind,
    id: undefined,
    place: undefined,
    node: undefined,
    parts: undefined,
  }
}

function kindOf(value: unknown, mask: Mask, parent: Spot | undefined): Spot['kind'] {
  if (!isObject(value) || mask.traits.whole || !isWalkable(value, parent)) return 'leaf'
  if (isKeyed(value)) return 'keyed'
  return isList(value) ? 'list' : 'leaf'
}

/** Not if it lies inside itself, or too deep. */
function isWalkable(value: unknown, parent: Spot | undefined): boolean {
  let depth = 0
  for (let spot = parent; spot; spot = spot.parent) {
    if (spot.value === value || ++depth > DEEPEST) return false
  }
  return true
}

/** The spot of a part of a container, if both are there. */
export function partOf(parent: Spot | undefined, key: unknown, raw: unknown): Spot | undefined {
  if (!parent || raw === ABSENT) return
  const known = parent.parts?.get(key)
  return known ?? createSpot(parent.state, parent, key, raw, maskAt(parent.mask, key))
}

export function createPlace(base?: Spot, target?: Spot, present?: Spot): Place {
  const place = { base, target, present }
  for (const spot of spotsOf(place)) spot.place = place
  return place
}

export function createNode(spots: readonly Spot[]): Node {
  const node: Node = {
    base: undefined,
    target: undefined,
    present: undefined,
    id: spots[0]?.id,
    places: undefined,
    layout: undefined,
    chosen: undefined,
    frozen: false,
    reason: undefined,
    host: undefined,
    guests: undefined,
  }
  for (const spot of spots) {
    node[spot.state] = spot
    spot.node = node
  }
  return node
}

export function spotsOf({ base, target, present }: Place): Spot[] {
  return [present, target, base].filter((spot) => spot !== undefined)
}

/** The spot that speaks for a place or a node, which always has one: today's, if there is that. */
export function leadOf({ base, target, present }: Place): Spot {
  return (present ?? target ?? base) as Spot
}

export function isInAllStates({ base, target, present }: Place): boolean {
  return !!base && !!target && !!present
}

export const entryAdded = ({ base, target }: Place): boolean => !!base && !target
export const entryRemoved = ({ base, target }: Place): boolean => !base && !!target
export const theyAdded = ({ base, present }: Place): boolean => !base && !!present
export const theyRemoved = ({ base, present }: Place): boolean => !!base && !present

/** Whether they have moved an element of the base within its list. */
export function theyReordered({ parent, key, place }: Spot): boolean {
  const layout = parent?.node?.layout
  return !!place?.present && !!layout && 'theirs' in layout && !layout.theirs.stays[key as number]
}

/** The id in an object's own fields, which it has even where it is no item, as under `owner`. */
export function ownId({ value, mask, kind }: Spot): Id | undefined {
  return kind !== 'list' && mask.tracked ? idOf(value, mask.idKeys) : undefined
}

/** The spots around one, nearest first. */
export function ancestorsOf(spot: Spot): Spot[] {
  const ancestors: Spot[] = []
  for (let each = spot.parent; each; each = each.parent) ancestors.push(each)
  return ancestors
}

/** A name for a spot that is the same in every state, however lists have shifted. */
export function addressOf({ parent, key, raw }: Spot): string {
  return parent ? addressIn(addressOf(parent), parent.value, key, raw, parent.mask) : ''
}

/** The dotted path by which a conflict is reported. */
export function pathOf({ parent, key }: Spot): string {
  if (!parent) return ''
  return parent.parent ? `${pathOf(parent)}.${nameOfKey(key)}` : nameOfKey(key)
}

/** Not if each has fields besides its id and they share none, like the rows of two tables. */
export function haveLikeFields(a: Spot, b: Spot): boolean {
  const fieldsOf = ({ value, mask }: Spot) =>
    Object.keys(value as object).filter((key) => {
      const isTheId = mask.idKeys.includes(key) && get(value, key) === a.id
      return !isTheId && maskAt(mask, key).tracked
    })
  const [first, second] = [fieldsOf(a), fieldsOf(b)]
  return !first.length || !second.length || first.some((key) => second.includes(key))
}
