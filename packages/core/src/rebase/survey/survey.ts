import { sharedShape, type Mask } from '../../changes'
import { identifyItems } from './items'
import { placesInKeyed } from './keyed'
import { placesInList } from './lists/places'
import { createNode, createPlace, createSpot, haveLikeFields, leadOf, ownId } from './nodes'
import { spotsOf, STATES, type Node, type Place, type Spot, type States } from './nodes'
import { findReferences, type Reference } from './references'
import { createTables, type Tables } from './tables'

/** What each side did, to which items. */
export interface Survey {
  readonly root: Place
  /** The items that either side may have added, removed, moved or edited. */
  readonly items: readonly Node[]
  readonly references: readonly Reference[]
  readonly tables: Tables
}

interface Surveying {
  readonly nodes: Node[]
  readonly tables: Tables
}

/**
 * Walks what all three states have in one place, and sets the rest aside: what is missing from a
 * state there may have moved. Only once items are matched across all of that is it walked too.
 */
export function survey(states: States<unknown>, mask: Mask): Survey {
  const spots = STATES.map((state) => createSpot(state, undefined, undefined, states[state], mask))
  const root = createPlace(...spots)
  const walk: Surveying = { nodes: [], tables: createTables(root) }
  const unsettled: Place[] = []
  walkSettled(root, walk, unsettled)
  identifyItems(unsettled, walk.tables)
  for (const place of unsettled) walkUnsettled(place, walk)

  const { nodes, tables } = walk
  const items = nodes.filter(({ id }) => id !== undefined)
  const lists = nodes.filter(({ layout }) => layout?.kind === 'members')
  return { root, items, references: findReferences(lists, items, tables), tables }
}

function walkSettled(place: Place, walk: Surveying, unsettled: Place[]): void {
  const containers = spotsOf(place).filter(({ kind }) => kind !== 'leaf')
  const lead = leadOf(place)
  if (containers.length === STATES.length && containers.every((spot) => isOneThing(spot, lead))) {
    for (const inner of open(createNode(containers), false, walk)) {
      walkSettled(inner, walk, unsettled)
    }
  } else if (spotsOf(place).some(({ kind, id }) => kind !== 'leaf' || id !== undefined)) {
    unsettled.push(place)
  }
}

function walkUnsettled(place: Place, walk: Surveying): void {
  const spots = spotsOf(place)
  for (const spot of spots) {
    if (spot.kind === 'leaf' && !spot.node) continue
    const node = spot.node ?? createNode(spots.filter((s) => !s.node && isOneThing(s, spot)))
    if (!node.places) for (const inner of open(node, true, walk)) walkUnsettled(inner, walk)
  }
}

/** Whether two containers at one place may have their contents rebased. */
function isOneThing(a: Spot, b: Spot): boolean {
  const sameId = !a.parent || (a.id === b.id && ownId(a) === ownId(b))
  const shape = sameId && a.kind === b.kind ? sharedShape(a.value, b.value) : 'single'
  // In a list, nothing but its fields says that an object without an id is not another in its place.
  const isNameless = shape === 'object' && a.id === undefined && a.parent?.kind === 'list'
  return shape !== 'single' && (!isNameless || a === b || haveLikeFields(a, b))
}

/** With `whole`, even equal parts get places, since the items in them have been given nodes. */
function open(node: Node, whole: boolean, { nodes, tables }: Surveying): Place[] {
  nodes.push(node)
  const { kind } = leadOf(node)
  if (kind === 'keyed') node.places = placesInKeyed(node, whole)
  else node.places = kind === 'list' ? placesInList(node, whole, tables) : []
  return node.places
}
