// A timeline speaks of its scope's value. Listeners and effects are told of the root state.
import { adopt, getIn } from '../../changes'
import { setIn } from '../state/reduction'
import type { Scope } from '../state/scope'

/** The root state with what the scope tracks as it is in `value`. */
export function rootAt(root: object, { path, definition }: Scope, value: unknown): object {
  const current = getIn(root, path)
  const adopted = adopt(current, value, definition.mask)
  return Object.is(adopted, current) ? root : (setIn(root, path, adopted) as object)
}

/** Turns paths within a scope into paths from the root state. */
export function rootPaths(prefix: readonly string[], paths: readonly string[] = []): string[] {
  return paths.map((path) => [...prefix, ...(path ? [path] : [])].join('.'))
}
