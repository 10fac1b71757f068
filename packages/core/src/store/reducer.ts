import type { Reducer, UnknownAction } from '@reduxjs/toolkit'
import { ABSENT, getIn, isPlain, type Path, type Plain } from '../changes'
import { handlerOf, PREFIX } from './actions'
import { ruleFor, UNRECORDED, type Config } from './config'
import { actAlone, type Draft } from './draft'
import { HISTORY, peekHistory, stateOf, type History } from './history'
import type { Hub } from './hub'
import { observe } from './observe'
import type { Reduced } from './recordCommand'
import type { Scope } from './scope'
import { stampOf } from './stamp'

/** Wraps the app's reducer, which never sees the `undoHistory` key. */
export function withHistoryReducer(reducer: Reducer, config: Config, hub: Hub): Reducer<Plain> {
  // Reducers return the state that they were given when nothing changes, so it must be the same one.
  let lastRoot: Plain | undefined
  let lastApp: unknown
  return (root, stamped) => {
    const history = peekHistory(root)
    const app = root === lastRoot ? lastApp : withoutHistory(root)
    const continues = history?.config === config
    const draft = createDraft(continues ? history : emptyHistory(config), app, stamped, hub)
    const { action, performed } = draft
    if (!continues) draft.app = reducer(app, action)
    const changed = !continues || reduce(draft, reducer)
    lastApp = draft.app
    if (!changed && lastApp === app) return (lastRoot = root!)
    lastRoot = withHistory(lastApp, changed ? hide(draft) : root!.undoHistory)
    if (performed?.length) {
      hub.reports!.push({ action, previousState: root!, state: lastRoot, performed })
    }
    return lastRoot
  }
}

function emptyHistory(config: Config): History {
  return { config, buckets: [], active: 'main', transactions: [], lastId: 0, act: actAlone }
}

function createDraft(history: History, app: unknown, stamped: UnknownAction, hub: Hub): Draft {
  const { config, buckets, active, transactions, lastId, act } = history
  const live = stamped === hub.stamped
  const action = live ? hub.original! : stamped
  hub.stamped = hub.original = undefined
  const stamp = stampOf(stamped) ?? {}
  const performed = live && hub.observers?.size ? [] : undefined
  return {
    config,
    buckets,
    active,
    transactions,
    lastId,
    act,
    app,
    action,
    stamp,
    performed,
    idle: false,
  }
}

/** Returns whether the history changed. */
function reduce(draft: Draft, reducer: Reducer): boolean {
  const { config, action, buckets, app } = draft
  const isOwn = action.type.startsWith(PREFIX)
  if (isOwn) {
    handlerOf(action)(draft)
    if (draft.idle) return false
    // What one scope restores may lie in another's state.
    const tookPart = (scope: Scope) => stateOf(draft, scope) !== stateOf({ buckets }, scope)
    if (config.definitions.length > 1) observe(draft, unrecordedSince(app), tookPart)
  }
  let previous = draft.app
  const next = withoutHistory(reducer(previous, action))
  const arrives = (path: Path) => getIn(previous, path) === ABSENT && getIn(next, path) !== ABSENT
  if (config.lazyPaths.some(arrives)) {
    // An injected slice arrives with the next action, which may also be its first edit.
    draft.app = reducer(previous, { type: '@@redux/PROBE' })
    observe(draft, unrecordedSince(previous))
    previous = draft.app
  }
  draft.app = next
  const rule = ruleFor(config, action)
  observe(draft, { rule, previous, mode: draft.stamp.record ?? rule.record ?? true })
  return isOwn || draft.buckets !== buckets
}

function unrecordedSince(previous: unknown): Reduced {
  return { rule: UNRECORDED, previous, mode: false }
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
function hide({ config, buckets, active, transactions, lastId, act }: History): object {
  const value: History = { config, buckets, active, transactions, lastId, act }
  return Object.defineProperty({ activeScope: active }, HISTORY, { value })
}
