import type { Reducer, UnknownAction } from '@reduxjs/toolkit'
import { ABSENT, getIn, isPlain, type Plain } from '../changes'
import { ruleFor } from './config'
import { control, PREFIX } from './control'
import type { Draft } from './draft'
import { HISTORY, peekHistory, type History } from './history'
import type { Hub } from './hub'
import { observe } from './observe'
import { stampOf } from './stamp'

const PROBE = { type: '@@redux/PROBE_UNKNOWN_ACTION' }

/** Wraps the app's reducer, which never sees the `undoHistory` key. */
export function withHistoryReducer(
  reducer: Reducer,
  blank: History,
  hub: Hub,
  checkStart?: (app: unknown) => void,
): Reducer<Plain> {
  // Reducers return the state that they were given when nothing changes, so it must be the same one.
  let lastRoot: Plain | undefined
  let lastApp: unknown
  return (root, stamped) => {
    const live = stamped === hub.stamped
    const action = live ? hub.original! : stamped
    hub.stamped = hub.original = undefined
    const history = peekHistory(root)
    const previous = root === lastRoot ? lastApp : withoutHistory(root)
    if (history?.config !== blank.config) {
      lastApp = reducer(previous, action)
      checkStart?.(lastApp)
      return (lastRoot = withHistory(lastApp, blank))
    }
    const draft = createDraft(history, previous, action, stamped, live && hub.observers.size > 0)
    reduce(draft, reducer)
    const same = isUnchanged(draft, history)
    lastApp = draft.app
    lastRoot =
      same && lastApp === previous
        ? root!
        : withHistory(lastApp, same ? history : finish(draft), root)
    const { performed } = draft
    if (performed?.length)
      hub.reports.push({ action, previousState: root!, state: lastRoot, performed })
    return lastRoot
  }
}

function reduce(draft: Draft, reducer: Reducer): void {
  const { config, action, app, buckets } = draft
  if (action.type.startsWith(PREFIX)) {
    control(draft)
    if (draft.buckets === buckets && /\/(undo|redo|toggleUndo|jump)$/.test(action.type)) return
  }
  let previous = draft.app
  const next = withoutHistory(reducer(previous, action))
  if (
    config.lazyPaths.some((path) => getIn(app, path) === ABSENT && getIn(next, path) !== ABSENT)
  ) {
    // An injected slice arrives with the next action, which may also be its first edit.
    draft.app = reducer(previous, PROBE)
    observe(draft, { rule: ruleFor(config, PROBE), previous, mode: false })
    previous = draft.app
  }
  draft.app = next
  const rule = ruleFor(config, action)
  observe(draft, { rule, previous, mode: draft.stamp.record ?? rule.record ?? true })
}

function createDraft(
  { config, buckets, blanks, active, transactions, lastId }: History,
  app: unknown,
  action: UnknownAction,
  stamped: UnknownAction,
  reporting: boolean,
): Draft {
  const stamp = stampOf(stamped) ?? {}
  const performed = reporting ? [] : undefined
  return { config, buckets, blanks, active, transactions, lastId, app, action, stamp, performed }
}

function finish({ config, buckets, blanks, active, transactions, lastId }: Draft): History {
  return { config, buckets, blanks, active, transactions, lastId }
}

function isUnchanged(draft: Draft, history: History): boolean {
  return (
    draft.buckets === history.buckets &&
    draft.blanks === history.blanks &&
    draft.active === history.active &&
    draft.transactions === history.transactions
  )
}

function withoutHistory(state: unknown): unknown {
  if (!isPlain(state) || !('undoHistory' in state)) return state
  const app = { ...state }
  delete app.undoHistory
  return app
}

/** Serialisers and Redux Toolkit's development checks pass over a key that is not enumerable. */
function withHistory(app: unknown, history: History, old?: Plain): Plain {
  const undoHistory =
    peekHistory(old) === history
      ? old!.undoHistory
      : Object.defineProperty({ activeScope: history.active }, HISTORY, { value: history })
  const root = { ...(app as Plain), undoHistory }
  return Object.isExtensible(app) ? root : Object.freeze(root)
}
