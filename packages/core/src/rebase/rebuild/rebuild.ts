import { ABSENT, codecFor, equal, isSame, joinTrails, shapeOf } from '../../changes'
import { conflictOf } from '../decide/reasons'
import { conflictAt } from '../naming'
import { isInAllStates, leadOf, theyAdded, type Node, type Place, type Spot } from '../survey/nodes'
import { blend } from './blend'
import { reportConflict, type Context, type Mode, type Rebased } from './context'
import { rebuildKeyed } from './keyed'
import { rebuildList } from './lists'

export function rebuild(root: Place, given: Omit<Context, 'applied' | 'trail'>): Rebased {
  const { overwrite, mine, theirs, conflicts } = given
  const [applied, trail] = [new Map(), joinTrails(theirs, mine)]
  const value = resolve(root, 'rebase', { overwrite, mine, theirs, conflicts, applied, trail })
  return { value, conflicts, applied, trail }
}

/** What stands at a place in the result: whatever was decided to, and else the rebased field. */
function resolve(place: Place, mode: Mode, context: Context): unknown {
  const { base, target, present } = place
  if (present && present.node?.chosen === present) {
    const staysForItsItems = present.id === undefined && present.node !== target?.node
    if (staysForItsItems && mode === 'rebase' && !agree(base, target)) {
      reportConflict(context, place, present.node === base?.node ? 'inUse' : 'changed')
    }
    return build(present, mode, context)
  }
  if (target && target.node?.chosen === target) return build(target, mode, context)
  // An item that was not chosen leaves its place to the other state.
  if (present?.id !== undefined) {
    return target?.id === undefined ? build(target, mode, context) : ABSENT
  }
  if (target?.id !== undefined) return build(present, mode, context)
  if (mode !== 'rebase') return build(mode === 'keep' ? present : target, mode, context)
  return rebaseField(place, context)
}

function rebaseField(place: Place, context: Context): unknown {
  const { base, target, present } = place
  const keep = () => build(present, 'rebase', context)
  const take = () => build(target, 'rebase', context)
  if ((present?.node && isInAllStates(present.node)) || agree(base, target)) return keep()
  const blended = blend(place, context)
  if (blended) return blended.value
  if (agree(base, present)) return take()

  const theyDeletedIt = !present && (base?.kind !== 'leaf' || base.parent?.kind === 'list')
  if (context.overwrite && !theyDeletedIt) return take()
  const { conflicts } = context
  const index = conflicts.length
  if (!present && base?.node && base.id !== undefined) {
    conflicts.push(conflictOf(base.node, leadOf(place)))
  } else reportConflict(context, place, present ? 'changed' : 'deleted')
  const kept = keep()
  if (!isTakenBackAnyway(place, kept)) return kept
  conflicts[index] = conflictAt(leadOf(place), 'removed')
  return take()
}

/** An object that the entry added goes with their edits, and a list once nothing of theirs is in it. */
function isTakenBackAnyway({ base, target, present }: Place, kept: unknown): boolean {
  if (!present?.node || present.node !== base?.node) return false
  if (Array.isArray(kept)) return !kept.length
  return !target && present.parent?.kind === 'keyed' && shapeOf(present.value) === 'object'
}

function agree(a: Spot | undefined, b: Spot | undefined): boolean {
  return a && b ? equal(a.raw, b.raw, b.mask) : a === b
}

/** The value of a spot in the result, with all that was decided for the places inside it. */
function build(spot: Spot | undefined, outer: Mode, context: Context): unknown {
  if (!spot) return ABSENT
  const { node } = spot
  if (!node) return spot.raw
  const mode = modeOf(node, outer)
  if (spot.kind === 'leaf') {
    return mode === 'rebase' ? rebaseLeafItem(node, context) : leadOf(node).raw
  }
  const resolveInside = (place: Place) => resolve(place, mode, context)
  const value =
    spot.kind === 'keyed'
      ? rebuildKeyed(node, mode, resolveInside)
      : rebuildList(node, mode, resolveInside, context)
  return asTheStateHoldsIt(node, value)
}

function modeOf(node: Node, outer: Mode): Mode {
  if (!node.present) return 'take'
  if (isAddedSetWithTheirs(node)) return 'rebase'
  const isFieldOfFrozen = node.id === undefined && outer === 'keep'
  return node.frozen || isFieldOfFrozen || !isInAllStates(node) ? 'keep' : 'rebase'
}

/** Such a set has to stay, but what the entry put in it still goes. */
function isAddedSetWithTheirs({ layout, base, target, places }: Node): boolean {
  return layout?.kind === 'members' && !!base && !target && !!places?.some(theyAdded)
}

/** An item that is not looked into, such as an `asValue()`, still moves like any other. */
function rebaseLeafItem(item: Node, context: Context): unknown {
  const { base, target, present } = item
  if (agree(base, target)) return present?.raw
  if (context.overwrite || agree(base, present)) return target?.raw
  reportConflict(context, item, 'changed')
  return present?.raw
}

function asTheStateHoldsIt(node: Node, value: unknown): unknown {
  const same = [node.present, node.target].find((spot) => spot && isSame(spot.value, value))
  if (same) return same.raw
  const { raw, mask } = leadOf(node)
  const codec = codecFor(raw, mask)
  return codec ? codec.fromPlain(value) : value
}
