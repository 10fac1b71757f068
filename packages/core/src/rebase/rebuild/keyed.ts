import { ABSENT, apply, changeOf, field, get, isSame, reordersBetween } from '../../changes'
import { sameElements, swap, type Contents, type Edit, type Keyed, type List } from '../../changes'
import { leadOf, type Node, type Place, type Spot } from '../survey/nodes'
import type { Mode, Resolve } from './context'

/** An object or a Map in the result. */
export function rebuildKeyed(node: Node, mode: Mode, resolve: Resolve): unknown {
  const { value } = leadOf(node)
  const edits: Edit[] = []
  const ofGuests = (node.guests ?? []).map(({ target }) => target?.place as Place)
  for (const place of [...(node.places ?? []), ...ofGuests]) {
    const { key } = leadOf(place)
    const part = resolve(place)
    if (!isSame(part, get(value, key))) edits.push(field(key, swap(part)))
  }
  const result = apply(changeOf(mode === 'rebase' ? edits.concat(reorders(node)) : edits), value)
  // Sharing the target's reference lets the next rebase skip it.
  const isTarget = result !== value && value === node.base?.value && matchesTarget(node, result)
  return isTarget ? node.target?.value : result
}

/** Keys that come back go behind their old neighbours. So do those that the entry moved, unless they moved some. */
function reorders({ base, target, present }: Node): Edit[] {
  if (!base || !target || base.value === target.value || !base.mask.tracked) return []
  const [from, to] = [contentsAt(base), contentsAt(target)]
  if (sameElements(from.keys, to.keys)) return []
  const isIn = (spot: Spot | undefined, key: unknown) => get(spot?.value, key) !== ABSENT
  const movesIn = (keys: List) => reordersBetween(from.keys, keys, base.mask)
  const mine = movesIn(to.keys).filter(({ key }) => isIn(base, key) || !isIn(present, key))
  const returning = mine.filter(({ key }) => !isIn(base, key))
  if (!present || returning.length === mine.length) return mine
  const theirs = movesIn(contentsAt(present).keys.filter((key) => isIn(base, key)))
  return theirs.length ? returning : mine
}

function matchesTarget({ target }: Node, result: unknown): boolean {
  if (!target) return false
  const [got, wanted] = [target.mask.contentsOf(result as Keyed), contentsAt(target)]
  return sameElements(got.keys, wanted.keys) && sameElements(got.values, wanted.values)
}

function contentsAt({ value, mask }: Spot): Contents {
  return mask.contentsOf(value as Keyed)
}
