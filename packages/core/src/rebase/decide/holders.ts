// An item needs what holds it, all the way up to the root.
import { equal } from '../../changes'
import { ancestorsOf, type Node, type Place, type Spot } from '../survey/nodes'

/** Whether it is to be put where the target has it: moved back, or brought back. */
export function isReturning({ chosen, target }: Node): boolean {
  return !!chosen && chosen === target
}

function holderOf(spot: Spot | undefined): Node | undefined {
  return spot?.parent?.node
}

/** Keeps whatever holds the given nodes. Says whether that has kept an item which was to go. */
export function holdAncestors(nodes: readonly Node[]): boolean {
  let keptAnItem = false
  for (const node of nodes) {
    for (let holder = holderOf(node.chosen); holder && !holder.chosen;) {
      holder.chosen = holder.present ?? holder.target
      keptAnItem ||= holder.id !== undefined
      holder = holderOf(holder.chosen)
    }
  }
  return keptAnItem
}

/** Whether a node's old place is still there, is free, and is not now inside the node itself. */
export function canReturn(node: Node): boolean {
  if (!node.target || !isFree(node.target)) return false
  const passed = new Set<Node>()
  // What lies beyond a holder that is returning too is that holder's to answer for.
  let beyondAnother = false
  for (let holder = holderOf(node.target); holder && !passed.has(holder);) {
    if (holder === node) return !givesWay(node, [...passed])
    const spot = standingOf(holder)
    if (!spot) return beyondAnother
    passed.add(holder)
    beyondAnother ||= holder.id !== undefined && isReturning(holder)
    holder = holderOf(spot)
  }
  return true
}

/**
 * Whether it is this node's move that is refused, to open a circle. The choice falls on the member
 * that now stands nearest to the root: it can stay there whatever the others do.
 */
function givesWay(node: Node, others: readonly Node[]): boolean {
  const depthOf = ({ present }: Node) => (present ? ancestorsOf(present).length : Infinity)
  return !!node.present && others.every((other) => depthOf(other) >= depthOf(node))
}

/** Where a container would stand in the result, if something needed it. */
function standingOf(node: Node): Spot | undefined {
  const { id, base, target, present, chosen } = node
  if (id !== undefined || present) return chosen ?? present
  return !base && target && isFree(target) ? target : undefined
}

/** Whether nothing of theirs has taken the key or the cell at which the target has a spot. */
function isFree(target: Spot): boolean {
  const { base, present } = target.place as Place
  if (!present) return !base || target.id !== undefined
  if (present.node?.chosen === present) return false
  if (present.id !== undefined || (target.id !== undefined && !present.value)) return true
  return !!base && equal(base.raw, present.raw, present.mask)
}
