import type { Reducer } from '@reduxjs/toolkit'
import { ABSENT, getIn, isPlain, type Plain } from '../changes'
import { handlerOf, PREFIX } from './actions'
import { ruleFor, UNRECORDED, type Config } from './config'
import { actAlone, type Draft } from './draft'
import { HISTORY, peekHistory } from './history'
import type { Hub } from './hub'
import { observe } from './observe'
import { stampOf } from './stamp'

/** Wraps the app's reducer, which never sees the `undoHistory` key. */
export function withHistoryReducer(reducer: Reducer, config: Config, hub: Hub): Reducer<Plain> {
  // Reducers return the state that they were given when nothing changes, so it must be the same one.
  let lastRoot: Plain | undefined
  let lastApp: unknown
  return (root, stamped) => {
    const live = stamped === hub.stamped
    const action = live ? hub.original! : stamped
    hub.stamped = hub.original = undefined
    const old = peekHistory(root)
    const history = old?.config === config ? old : undefined
    const app = root === lastRoot ? lastApp : withoutHistory(root)
    const performed = live && hub.observers?.size ? [] : undefined
    const draft: Draft = {
      config,
      buckets: history?.buckets ?? [],
      active: history?.active ?? 'main',
      transactions: history?.transactions ?? [],
      lastId: history?.lastId ?? 0,
      act: history?.act ?? actAlone,
      app: history ? app : reducer(app, action),
      action,
      stamp: stampOf(stamped) ?? {},
      performed,
      idle: false,
    }
    const changed = !history || reduce(draft, reducer)
    draft.performed = undefined
    lastApp = draft.app
    lastRoot =
      changed || lastApp !== app
        ? withHistory(lastApp, changed ? hide(draft) : root!.undoHistory)
        : root!
    if (performed?.length)
      hub.reports!.push({ action, previousState: root!, state: lastRoot, performed })
    return lastRoot
  }
}

/** Returns whether the history changed. */
function reduce(draft: Draft, reducer: Reducer): boolean {
  const { config, action, buckets } = draft
  const isOwn = action.type.startsWith(PREFIX)
  if (isOwn) handlerOf(action)(draft)
  if (draft.idle) return false
  let previous = draft.app
  const next = withoutHistory(reducer(previous, action))
  if (
    config.lazyPaths.some(
      (path) => getIn(previous, path) === ABSENT && getIn(next, path) !== ABSENT,
    )
  ) {
    // An injected slice arrives with the next action, which may also be its first edit.
    draft.app = reducer(previous, { type: '@@redux/PROBE' })
    observe(draft, { rule: UNRECORDED, previous, mode: false })
    previous = draft.app
  }
  draft.app = next
  const rule = ruleFor(config, action)
  observe(draft, { rule, previous, mode: draft.stamp.record ?? rule.record ?? true })
  return isOwn || draft.buckets !== buckets
}

function withoutHistory(state: unknown): unknown {
  if (!isPlain(state) || !('undoHistory' in state)) return state
  const app = { ...state }
  delete app.undoHistory
  return app
}

function withHistory(app: unknown, undoHistory: unknown): Plain {
  const root = Object.assign({}, app, { undoHistory })
  return Object.isExtensible(app) ? root : Object.freeze(root)
}

/** Serialisers and Redux Toolkit's development checks pass over a key that is not enumerable. */
function hide(history: Draft): object {
  return Object.defineProperty({ activeScope: history.active }, HISTORY, { value: history })
}
