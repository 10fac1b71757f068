import { ABSENT, elementsOf, isSame, listLike, sameElements } from '../../changes'
import type { List, Pairing } from '../../changes'
import type { HistoryConflict } from '../../support/conflict'
import { conflictOf } from '../decide/reasons'
import { conflictAt, elementAt } from '../naming'
import { leadOf, pathOf, type Node, type Place, type Spot } from '../survey/nodes'
import { setCells, spoilsGrid } from './cells'
import { reportConflict, type Context, type Mode, type Resolve } from './context'
import { arrange, losesTheirOrder, type Guests } from './order'

/** An array or a Set in the result. */
export function rebuildList(node: Node, mode: Mode, resolve: Resolve, context: Context): unknown {
  const { layout } = node
  const { value } = leadOf(node)
  if (!layout) return value
  // The order of items and ids is their place, which is no field of what holds them.
  const reorders = mode === 'rebase' || (layout.kind !== 'elements' && !!node.present)
  const elements =
    layout.kind === 'cells'
      ? setCells(node, layout.keeps, resolve, context)
      : moveElements(node, layout, reorders, resolve, context)
  if (!elements) return value
  if (mode === 'rebase' && spoilsGrid(node, elements)) {
    reportConflict(context, node, 'blocked')
    if (leadOf(node).mask.traits.cells) return value
  }
  // Sharing the target's reference lets the next rebase skip it.
  const { base, target } = node
  const isTarget =
    target && value === base?.value && sameElements(elements, elementsOf(target.value))
  return isTarget ? target.value : listLike(value, elements)
}

/** Gives nothing if no element is edited, added, removed or moved. */
function moveElements(
  node: Node,
  { mine, theirs }: { mine: Pairing; theirs: Pairing },
  reorders: boolean,
  resolve: Resolve,
  context: Context,
): List | undefined {
  const { state, value } = leadOf(node)
  const elements = elementsOf(value)
  /** What comes in, by its index in the target. What goes out is left `ABSENT`. */
  const arriving = new Map<number, unknown>()
  const indexOf = (spot: Spot) => spot.key as number
  let [edited, removed] = [false, false]
  for (const place of node.places ?? []) {
    const [here, element] = [place[state], resolve(place)]
    if (here) {
      edited ||= !isSame(elements[indexOf(here)], element)
      removed ||= element === ABSENT
      elements[indexOf(here)] = element
    } else if (place.target && element !== ABSENT) arriving.set(indexOf(place.target), element)
  }
  const movedBack: number[] = []
  for (let i = mine.stays.indexOf(0); reorders && i >= 0; i = mine.stays.indexOf(0, i + 1)) {
    const [to, from] = [mine.partners[i] as number, theirs.partners[i] as number]
    if (to < 0 || elements[from] === ABSENT) continue
    if (from < 0 || !(theirs.stays[i] || context.overwrite)) {
      context.conflicts.push(contestedMove(node, i, from))
      continue
    }
    arriving.set(to, elements[from])
    elements[from] = ABSENT
    movedBack.push(i)
  }
  const guests = guestsOf(node, resolve)
  if (arriving.size || guests.size) {
    const areValues =
      node.layout?.kind === 'members' && !node.places?.some((place) => leadOf(place).node)
    const targetLength = elementsOf(node.target?.value ?? []).length
    const sides = { mine, theirs, targetLength, areValues }
    const { result, indexes } = arrange(elements, arriving, guests, sides)
    const isLost = !context.overwrite && losesTheirOrder(movedBack, indexes, mine, theirs)
    if (isLost) reportConflict(context, node, 'reordered')
    return result
  }
  if (removed) return elements.filter((element) => element !== ABSENT)
  return edited ? elements : undefined
}

/** For an element that the entry moved within its list, and that they have moved or taken out. */
function contestedMove(list: Node, inBase: number, inPresent: number): HistoryConflict {
  const elementOf = (spot: Spot, index: number) =>
    elementAt(spot, index, (Array.isArray(spot.value) ? spot.value : elementsOf(spot.value))[index])
  if (inPresent >= 0) return conflictAt(elementOf(leadOf(list), inPresent), 'moved')
  const old = list.places?.find(({ base }) => base?.key === inBase)?.base
  const spot = elementAt(leadOf(list), inBase, undefined)
  if (old?.node && old.id !== undefined) return conflictOf(old.node, spot)
  return { ...conflictAt(elementOf(list.base as Spot, inBase), 'deleted'), path: pathOf(spot) }
}

/** By the index of the element that they go beside. */
function guestsOf({ guests = [] }: Node, resolve: Resolve): Guests {
  const indexOf = ({ target }: Node) => target?.key as number
  const ordered = [...guests].sort((a, b) => indexOf(a) - indexOf(b))
  const found: Guests = new Map()
  for (const { host, target } of ordered) {
    const [index, guest] = [host?.spot.key as number, resolve(target?.place as Place)]
    const beside = found.get(index) ?? { before: [], after: [] }
    found.set(index, beside)
    if (guest !== ABSENT) beside[host?.isAfter ? 'after' : 'before'].push(guest)
  }
  return found
}
