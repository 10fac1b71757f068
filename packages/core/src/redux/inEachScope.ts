import { groupBy, lastOf } from '../support/collections'
import { ABSENT, frozenLike, get, getIn, isPlain, setIn, type Plain } from '../support/values'
import { valueIn } from './reduce'
import type { Reduction, Scope } from './runtime'

/**
 * Works on many scopes, and copies the parent of an `each` scope's children once for them all. So
 * `work` must go by `valueIn` and `setValue`: `reduction.app` has the children's old values meanwhile.
 */
export function inEachScope(
  reduction: Reduction,
  scopes: readonly Scope[],
  work: (scope: Scope) => void,
): void {
  // The children of one parent share an engine.
  for (const siblings of groupBy(scopes, ({ engine }) => engine).values()) {
    const [first, ...others] = siblings as [Scope, ...Scope[]]
    // If the parent is missing, this makes it.
    work(first)
    if (others.length) inEachChild(reduction, first.path.slice(0, -1), others, work)
  }
}

function inEachChild(
  reduction: Reduction,
  parentPath: Scope['path'],
  children: readonly Scope[],
  work: (scope: Scope) => void,
): void {
  if (reduction.apart || !isPlain(getIn(reduction.app, parentPath))) {
    return children.forEach((child) => work(child))
  }
  const alone = (child: Scope) => ({ app: setIn({}, child.path, valueIn(reduction, child)) })
  reduction.apart = new Map(children.map((child) => [child.id, alone(child)]))
  for (const child of children) work(child)
  const fields = children.map((child) => [lastOf(child.path), valueIn(reduction, child)] as Field)
  reduction.apart = undefined

  const parent = getIn(reduction.app, parentPath) as Plain
  const changed = fields.filter(([key, value]) => !Object.is(value, get(parent, key)))
  if (changed.length) reduction.app = setIn(reduction.app, parentPath, withChanged(parent, changed))
}

type Field = [key: string, value: unknown]

/** As `setIn` for each of the fields in turn. */
function withChanged(parent: Plain, changed: readonly Field[]): Plain {
  const copy: Plain = { ...parent, ...Object.fromEntries(changed) }
  for (const [key, value] of changed) if (value === ABSENT) delete copy[key]
  if (!Object.getPrototypeOf(parent)) Object.setPrototypeOf(copy, null)
  return frozenLike(parent, copy)
}
