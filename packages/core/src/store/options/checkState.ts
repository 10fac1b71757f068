// Development checks of the options against the first state.
import type { Reducer } from '@reduxjs/toolkit'
import { ABSENT, get, getIn, isPlain } from '../../changes'
import { fail } from '../fail'
import { parsePath, PATH_KINDS, scopeOptions, type UndoHistoryOptions } from './options'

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
    for (const path of each ? [each] : PATH_KINDS.flatMap((kind) => scope[kind] ?? [])) {
      const isLazy = scope.track?.some((t) => t.endsWith('?') && path.startsWith(t.slice(0, -1)))
      if (!path.endsWith('?') && (each || !isLazy)) checkPresent(state, path)
    }
    const children = each ? getIn(state, parsePath(each)) : ABSENT
    if (children !== ABSENT && !isPlain(children)) {
      fail(
        `"${each}" in \`each\` is no plain object. Keep the children by key, as in \`entities\`.`,
      )
    }
  }
}

function checkPresent(state: unknown, path: string): void {
  let value = state
  for (const key of parsePath(path)) {
    if (key === '*' || value === null || value === undefined) return
    if (get(value, key) === ABSENT) {
      fail(
        `"${path}" is not in the state: there is no "${key}" among ` +
          `${Object.keys(value).slice(0, 20).join(', ') || 'no keys'}. Correct the path, or write ` +
          `"${path}?" if it appears later.`,
      )
    }
    value = get(value, key)
  }
}
