import { ABSENT, differences, elementsOf, idOf, isObject, isSame, maskAt } from '../../../changes'
import { pairElements, takenIn } from '../../../changes'
import type { Id, Identify, List, Pairing } from '../../../changes'
import { repeats } from '../census'
import { needsPlace } from '../keyed'
import { createPlace, isInAllStates, leadOf, partOf, spotsOf, STATES } from '../nodes'
import type { Layout, Node, Place, State, States } from '../nodes'
import type { Tables } from '../tables'
import { layoutOf, type Lists } from './layout'

/** Where one element stands in each version of a list, or -1. */
type Indexes = States<number>

/** Gives a list its layout, and a place for each element at which there may be something to rebase. */
export function placesInList(node: Node, whole: boolean, tables: Tables): Place[] {
  const { mask } = leadOf(node)
  const { idKeys } = maskAt(mask, '*')
  const lists = listsOf(node)
  const repeated = new Set<Id>()
  const identify: Identify = (element) => {
    const id = mask.traits.cells ? undefined : idOf(element, idKeys)
    return id !== undefined && repeated.size && repeated.has(id) ? undefined : id
  }
  const lineUp = () => {
    node.layout = layoutOf(node, lists, identify, tables)
    return differing(node, lists, whole, identify)
  }
  // Ids that repeat are no ids. Looking for them among what differs spares a pass over all the rest.
  let rows = lineUp()
  for (const id of repeatedIn(rows, lists, identify)) repeated.add(id)
  if (repeated.size) rows = lineUp()

  return rows.map((row) => {
    const spotIn = (state: State) => partOf(node[state], row[state], at(lists[state], row[state]))
    const place = createPlace(spotIn('base'), spotIn('target'), spotIn('present'))
    // The parts that were met ahead of the walk have their ids already.
    if (!whole) for (const spot of spotsOf(place)) spot.id = identify(spot.raw)
    return place
  })
}

function listsOf(node: Node): Lists {
  const read = (state: State) => elementsOf(node[state]?.value ?? [])
  const base = read('base')
  const readUnlessSame = (state: State) =>
    node[state]?.value === node.base?.value ? base : read(state)
  const [target, present] = [readUnlessSame('target'), readUnlessSame('present')]
  const keepsLength =
    isInAllStates(node) && base.length === target.length && base.length === present.length
  if (!keepsLength) return { base, target, present, changed: undefined }
  const changed = new Set(differences(base, target).concat(differences(base, present)))
  return { base, target, present, changed: [...changed].sort((a, b) => a - b) }
}

function at(list: List, index: number): unknown {
  return index >= 0 && index < list.length ? list[index] : ABSENT
}

function differing(node: Node, lists: Lists, whole: boolean, identify: Identify): Indexes[] {
  const layout = node.layout as Layout
  const complete = isInAllStates(node)
  const rows: Indexes[] = []
  const consider = (base: number, target: number, present: number) => {
    const [b, t, p] = [at(lists.base, base), at(lists.target, target), at(lists.present, present)]
    const isLooseMember = layout.kind === 'members' && (base < 0 || target < 0 || present < 0)
    if (isLooseMember || needsPlace(b, t, p, whole, complete)) rows.push({ base, target, present })
  }
  const { base, target, present } = lists
  if (layout.kind === 'cells') {
    const length = Math.max(base.length, target.length, present.length)
    const everyIndex = () => Array.from({ length }, (_, i) => i)
    for (const i of (!whole && lists.changed) || everyIndex()) consider(i, i, i)
    return rows
  }
  const [mine, theirs] = [layout.mine.partners, layout.theirs.partners]
  for (let i = 0; i < base.length; i++) {
    const [j, k] = [mine[i] as number, theirs[i] as number]
    const untouched = j >= 0 && k >= 0 && isSame(base[i], target[j]) && isSame(base[i], present[k])
    if (whole || !untouched) consider(i, j, k)
  }
  for (const [j, k] of arrivals(node, layout, lists, identify)) consider(-1, j, k)
  return rows
}

/** What the base lacks, by its indexes in the target and the present. What both added is one thing. */
function arrivals(
  node: Node,
  layout: { kind: Layout['kind']; mine: Pairing; theirs: Pairing },
  { base, target, present }: States<List>,
  identify: Identify,
): [number, number][] {
  const mine = unclaimed(layout.mine, target.length)
  const theirs = unclaimed(layout.theirs, present.length)
  const { partners } = pairElements(
    mine.map((j) => target[j]),
    theirs.map((k) => present[k]),
    leadOf(node).mask,
    { edits: false, identify },
  )
  // One more of a value that the list holds anyway is no double.
  const usual = new Set(layout.kind === 'members' || !mine.length || !theirs.length ? [] : base)
  const pairs = mine.map((j, n): [number, number] => {
    const isUsual = !isObject(target[j]) && usual.has(target[j])
    return [j, isUsual ? -1 : (theirs[partners[n] as number] ?? -1)]
  })
  const shared = new Set(pairs.map(([, k]) => k))
  return pairs.concat(theirs.filter((k) => !shared.has(k)).map((k) => [-1, k]))
}

function unclaimed({ partners }: Pairing, length: number): number[] {
  const taken = takenIn(partners, length)
  const indexes: number[] = []
  for (let i = taken.indexOf(0); i >= 0; i = taken.indexOf(0, i + 1)) indexes.push(i)
  return indexes
}

function repeatedIn(rows: readonly Indexes[], lists: States<List>, identify: Identify): Id[] {
  if (rows.length < 2) return []
  return STATES.flatMap((state) =>
    repeats(rows.map((row) => identify(at(lists[state], row[state])))),
  )
}
