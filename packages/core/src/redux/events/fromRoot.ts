// A history speaks of its scope's value. Listeners are told of the root state.
import { getIn, setIn } from '../../support/values'
import type { Scope } from '../runtime'
import { appStateOf } from '../state'

/** The root state with what the scope tracks as it is in `value`. */
export function rootAt(root: object, { path, engine }: Scope, value: unknown): object {
  const change = engine.changeBetween(getIn(appStateOf(root), path), value)
  return change
    ? (setIn(root, path, engine.applyChange(change, getIn(root, path))) as object)
    : root
}

/** Turns paths within a scope into paths from the root state. */
export function rootPaths(prefix: readonly string[], paths: readonly string[] = []): string[] {
  return paths.map((path) => [...prefix, ...(path ? [path] : [])].join('.'))
}
