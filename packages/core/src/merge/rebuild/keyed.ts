import {
  ABSENT,
  apply,
  changeOf,
  differences,
  field,
  get,
  haveSameKeys,
  isSame,
} from '../../changes'
import { reordersBetween, swap, type Contents, type Edit, type Keyed } from '../../changes'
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
function reorders({ base, target, present }: Node): Edit[] {
  if (!base || !target || base.value === target.value || !base.mask.tracked) return []
  const [from, to] = [contentsAt(base), contentsAt(target)]
  if (haveSameKeys(from, to)) return []
  const theyAdded = (key: unknown) =>
    get(base.value, key) === ABSENT && get(present?.value, key) !== ABSENT
  return reordersBetween(from.keys, to.keys, base.mask).filter(({ key }) => !theyAdded(key))
}

function matchesTarget({ target }: Node, result: unknown): boolean {
  if (!target) return false
  const [got, wanted] = [target.mask.contentsOf(result as Keyed), contentsAt(target)]
  return haveSameKeys(got, wanted) && !differences(got.values, wanted.values).length
}

function contentsAt({ value, mask }: Spot): Contents {
  return mask.contentsOf(value as Keyed)
}
