// An amendment goes from state to state, since a thing without an id is known only by its looks, and
// those change little from one state to the next.
import { diff, editsOf, get, isObject, trailOf } from '../../changes'
import type { Change, Link, Mask, Trail } from '../../changes'
import { rebase } from '../../rebase'
import type { Versions } from './rewrite'

export interface Carrier {
  /** Gives a state the amendment, as far as that is safe. */
  readonly into: (state: unknown, overwrite?: boolean) => unknown
  /** The last state that took all of it, from which it goes on. */
  readonly last: () => Versions
}

export function createCarrier(start: Versions, mask: Mask): Carrier {
  let last = start
  const into = (present: unknown, overwrite = false) => {
    if (present === last.old) return last.rewritten
    const states = { base: last.old, target: last.rewritten, present }
    const { value, conflicts, applied } = rebase(states, mask)
    if (cutsText(applied, last, mask)) return present
    if (!conflicts.length) {
      last = { old: present, rewritten: value }
      return value
    }
    // Half of a replacement would double something, and a whole object would bring later edits along.
    const partial = overwrite ? rebase(states, mask, { overwrite }).value : value
    return setsOnlyFields(diff(present, partial, mask), present) ? partial : present
  }
  return { into, last: () => last }
}

function setsOnlyFields(change: Change | undefined, value: unknown): boolean {
  if (!change) return true
  if (change.kind === 'swap') return !isObject(value) && !isObject(change.to)
  if (typeof value === 'string') return true
  if (change.kind === 'custom') return setsOnlyFields(change.change, change.codec.toPlain(value))
  return editsOf(change).every((edit) =>
    edit.kind === 'field'
      ? setsOnlyFields(edit.change, get(value, edit.key))
      : edit.kind !== 'splice',
  )
}

/** Whether a text has taken in the amendment's new letters, but no longer had all that those replace. */
function cutsText(applied: Trail, { old, rewritten }: Versions, mask: Mask): boolean {
  if (!applied.size) return false
  const intended = trailOf(diff(old, rewritten, mask), old, mask)
  return [...applied].some(([at, links]) => growthOf(links) !== growthOf(intended.get(at)))
}

function growthOf(links: readonly Link[] = []): number {
  return links.reduce((sum, { from, to }) => sum + to.length - from.length, 0)
}
