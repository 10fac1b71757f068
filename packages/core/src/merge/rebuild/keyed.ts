import { apply, changeOf, field, get, isSame, keysOf, reordersBetween, swap } from '../../changes'
import { maskAt, type Edit, type Keyed, type List } from '../../changes'
import { leadOf, type Node, type Spot } from '../survey/nodes'
import type { Mode, Resolve } from './context'

/** An object or a Map in the result. */
export function rebuildKeyed(node: Node, mode: Mode, resolve: Resolve): unknown {
  const { value } = leadOf(node)
  const edits: Edit[] = []
  for (const place of node.places ?? []) {
    const { key } = leadOf(place)
    const part = resolve(place)
    if (!isSame(part, get(value, key))) edits.push(field(key, swap(part)))
  }
  const result = apply(changeOf(mode === 'merge' ? edits.concat(reorders(node)) : edits), value)
  // Sharing the target's reference lets the next merge skip it.
  const isTarget = result !== value && value === node.base?.value && matchesTarget(node, result)
  return isTarget ? node.target?.value : result
}

/** Keys that come back, and keys that the entry moved, go behind their old neighbours. */
function reorders({ base, target }: Node): Edit[] {
  if (!base || !target || base.value === target.value) return []
  const [from, to] = [trackedKeys(base), trackedKeys(target)]
  const sameOrder = from.length === to.length && from.every((key, i) => key === to[i])
  return sameOrder ? [] : reordersBetween(from, to)
}

function trackedKeys({ value, mask }: Spot): List {
  const keys = keysOf(value as Keyed)
  return mask.hides || !mask.tracked ? keys.filter((key) => maskAt(mask, key).tracked) : keys
}

function matchesTarget({ target }: Node, result: unknown): boolean {
  if (!target) return false
  const [keys, wanted] = [keysOf(result as Keyed), keysOf(target.value as Keyed)]
  const matches = (key: unknown, i: number) =>
    key === wanted[i] && isSame(get(result, key), get(target.value, key))
  return keys.length === wanted.length && keys.every(matches)
}
