// Which items changes add and remove. Only those can be lost or doubled between scopes.
import { editsOf, rowsOf, type Change, type Mask } from '../../changes'
import { ABSENT, getIn, idOf, isList, isObject, type Id } from '../base'

/** A change, and the value that it applies to. */
export type Applying = readonly [change: Change | undefined, value: unknown]

/** Whether two series of changes come to the same items gained and lost. Those with no id are just counted. */
export function sameItemsMoved(
  a: readonly Applying[],
  b: readonly Applying[],
  mask: Mask,
): boolean {
  const balance = new Map<Id | undefined, number>()
  const count = (series: readonly Applying[], sign: number) => {
    for (const [item, gain] of series.flatMap(itemsIn)) {
      const id = idOf(item, mask.idKeys)
      balance.set(id, (balance.get(id) ?? 0) + gain * sign)
    }
  }
  count(a, 1)
  count(b, -1)
  return [...balance.values()].every((sum) => sum === 0)
}

export function shareAnItem(a: readonly Applying[], b: readonly Applying[], mask: Mask): boolean {
  const idsIn = (series: readonly Applying[]) =>
    series.flatMap(itemsIn).map(([item]) => idOf(item, mask.idKeys))
  const ids = new Set(idsIn(a))
  return idsIn(b).some((id) => ids.has(id))
}

/** Objects, and the elements of lists. */
function itemsIn([change, value]: Applying): [item: unknown, gain: number][] {
  return (change ? rowsOf(change, value) : []).flatMap(({ path, from, to }) => {
    const isElement = [path.slice(0, -1), path].some((at) => isList(getIn(value, at)))
    const both: [unknown, number][] = [
      [from, -1],
      [to, 1],
    ]
    return both.filter(([item]) => item !== ABSENT && (isElement || isObject(item)))
  })
}

/** Errs towards yes, since it does not look at the value. */
export function touchesItems(change: Change): boolean {
  if (change.kind === 'swap') return change.to === ABSENT || typeof change.to === 'object'
  if (change.kind === 'custom') return touchesItems(change.change)
  return editsOf(change).some((edit) =>
    edit.kind === 'field'
      ? touchesItems(edit.change)
      : edit.kind === 'splice' && Array.isArray(edit.insert),
  )
}
