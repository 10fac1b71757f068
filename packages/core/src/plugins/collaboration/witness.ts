// A *witness* is a path at which two states differed. The next two in a drag mostly differ there
// too, and looking at one path is far quicker than comparing them.
import { editsOf, getIn, isObject, isSame, type Change, type List } from '../../changes'

export type Witness = List

/** The path to the first thing that a change sets. */
export function witnessOf(change: Change): Witness {
  const [edit] = change.kind === 'swap' || change.kind === 'custom' ? [] : editsOf(change)
  if (edit?.kind === 'field') return [edit.key, ...witnessOf(edit.change)]
  const keepsLength = edit?.kind === 'splice' && edit.remove === edit.insert.length
  return keepsLength && typeof edit.insert !== 'string' ? [edit.at] : []
}

/** Whether one of the paths proves that two states differ. If not, they still may. */
export function surelyDiffer(a: unknown, b: unknown, witnesses: readonly Witness[]): boolean {
  return witnesses.some((path) => {
    const [x, y] = [getIn(a, path), getIn(b, path)]
    if (Array.isArray(x) && Array.isArray(y)) return x.length !== y.length
    return !(isObject(x) && isObject(y)) && !isSame(x, y)
  })
}
