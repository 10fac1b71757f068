// Zustand and the history each hold the state, and tell each other which top-level keys changed.
import { ABSENT, get, isPlain, type Plain } from '../support/values'

/** Plain data, so that an action which holds one can be replayed and stored. */
export interface StateChange {
  readonly values: Plain
  readonly removed: readonly string[]
}

/** The change that makes these keys as they are in `state`. */
export function changeTo(state: Plain, keys: readonly string[]): StateChange {
  const isGone = (key: string) => get(state, key) === ABSENT
  const values = Object.fromEntries(keys.flatMap((key) => (isGone(key) ? [] : [[key, state[key]]])))
  return { values, removed: keys.filter(isGone) }
}

export function applyChange(state: Plain, { values, removed }: StateChange): Plain {
  if (!removed.length && !Object.keys(values).length) return state
  const next = { ...state, ...values }
  for (const key of removed) delete next[key]
  return next
}

/** Gives the keys that differ, but for the history's own and any that has ever held functions. */
export function createDataKeys(): (from: Plain, to: Plain) => string[] {
  const leftAlone = new Set(['undoHistory'])
  return (from, to) => {
    const differs = (key: string) => !Object.is(get(from, key), get(to, key))
    const keys = Object.keys({ ...from, ...to }).filter(
      (key) => !leftAlone.has(key) && differs(key),
    )
    for (const key of keys) if (isFunctions(to[key])) leftAlone.add(key)
    return keys.filter((key) => !leftAlone.has(key))
  }
}

/** Many stores keep their functions together, as in `{ actions: { add, remove } }`. */
function isFunctions(value: unknown): boolean {
  const members = isPlain(value) ? Object.values(value) : [value]
  return members.length > 0 && members.every((member) => typeof member === 'function')
}
