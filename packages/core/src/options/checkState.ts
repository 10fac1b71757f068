// Development checks of the options against the first state.
import type { Reducer } from '@reduxjs/toolkit'
import { PATH_KINDS } from '../changes'
import { fail } from '../support/fail'
import { ABSENT, get, getIn, isObject, isPlain, parsePath } from '../support/values'
import { scopeOptions, type ScopeOptions, type UndoHistoryOptions } from './options'

/** The reducer, with a check of the first state that it gives. */
export function withFirstStateCheck(reducer: Reducer, options: UndoHistoryOptions): Reducer {
  let checked = false
  return (state, action) => {
    const next: unknown = reducer(state, action)
    if (!checked) checkState(next, options)
    checked = true
    return next
  }
}

function checkState(state: unknown, options: UndoHistoryOptions): void {
  if (!isPlain(state)) {
    fail('the root state is no plain object. Put your reducer under a key, with combineReducers.')
  }
  if ('undoHistory' in state) {
    fail(
      'the state already has a slice named "undoHistory". Rename it; the enhancer needs the key.',
    )
  }
  for (const [, scope] of scopeOptions(options)) {
    const { each } = scope
    for (const [option, path] of pathsOf(scope)) {
      const isLazy = scope.track?.some((t) => t.endsWith('?') && path.startsWith(t.slice(0, -1)))
      if (!path.endsWith('?') && (each || !isLazy)) checkPresent(state, option, path)
    }
    const children = each ? getIn(state, parsePath(each)) : ABSENT
    if (children !== ABSENT && !isPlain(children)) {
      fail(
        `"${each}" in \`each\` is no plain object. Keep the children by key, as in \`entities\`.`,
      )
    }
  }
}

/** The paths that start at the root state, each with the option that holds it. */
function pathsOf(scope: ScopeOptions): (readonly [option: string, path: string])[] {
  if (scope.each) return [['each', scope.each]]
  const paths = { ...scope, schema: Object.keys(scope.schema ?? {}) }
  return [...PATH_KINDS, 'schema' as const].flatMap((option) =>
    (paths[option] ?? []).map((path) => [option, path] as const),
  )
}

function checkPresent(state: unknown, option: string, path: string): void {
  let value = state
  for (const key of parsePath(path)) {
    if (key === '*' || value === null || value === undefined) return
    // What a Map or an instance holds comes and goes, or is known only to `asCustom`.
    if (isObject(value) && !isPlain(value) && !Array.isArray(value)) return
    if (get(value, key) === ABSENT) {
      fail(
        `"${path}" is not in the state: there is no "${key}" among ` +
          `${Object.keys(value).slice(0, 20).join(', ') || 'no keys'}. Correct the path in ` +
          `\`${option}\`, or write "${path}?" if it appears later.`,
      )
    }
    value = get(value, key)
  }
}
