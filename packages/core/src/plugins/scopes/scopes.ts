import { createAction } from '@reduxjs/toolkit'
import { ABSENT, createHistory, definePlugin, findHistoryState, getIn, historyOf } from '../base'
import { keepIfSame, MAIN, noteUnrecordedChanges, scopeIdOf, setFields, setHistory } from '../base'
import type { HistoryActionCreator, HistoryPlugin, Runtime, Scope, ScopeOption } from '../base'
import { keepingInBuckets, type ScopesState } from './buckets'
import { defineScopes, definitionsOf, existingScope, requireDefinition } from './definitions'
import { scopesNamed, type ScopesRuntime } from './definitions'
import { editsOfScopes } from './editsSince'
import { endingMovedSaves, followingMoves } from './moves'

/**
 * The plugin for the option `scopes`, which gives parts of the state histories of their own.
 *
 * @example
 * ```ts
 * baseUndoHistory({ scopes: { note: { each: 'notes' } }, plugins: [scopes()] })
 * ```
 */
export function scopes(): HistoryPlugin {
  return definePlugin({
    name: 'scopes',
    engine: ({ operations }) => ({
      operations: {
        ...operations,
        remove: ({ history }) => ({
          history: createHistory(history.engine, history.limit),
          value: ABSENT,
        }),
      },
    }),
    runtime: scopesRuntime,
  })
}

function scopesRuntime(inner: Runtime): Partial<ScopesRuntime> {
  const definitions = defineScopes(inner)
  return {
    definitions,
    ...keepingInBuckets(definitions),
    ...followingMoves(inner),
    activeScope: ({ active = MAIN }: ScopesState) => active,
    findScope: (app, id) => existingScope(definitions, app, id),
    scopesNamed: (app, id) => scopesNamed(definitions, app, id),
    editsSince: editsOfScopes,
    actions: {
      ...inner.actions,
      ...endingMovedSaves(inner),
      'undoHistory/setActiveScope'(reduction, { id }: { id: string }) {
        // `'main'` is where every store starts, so it can be gone back to even if it tracks nothing.
        if (id !== MAIN) requireDefinition(definitions, id)
        setFields<ScopesState>(reduction, { active: id })
      },
      'undoHistory/setLimit'(reduction, payload: ScopeOption & { limit: number | null }) {
        inner.actions['undoHistory/setLimit']?.(reduction, payload)
        // The children that are yet to come start from the history under the name of their `each`.
        const id = scopeIdOf(reduction, payload)
        if (!definitions.some(({ name, each }) => each && name === id)) return
        const history = historyOf(reduction.state, { id })
        setHistory(reduction, id, { ...history, limit: payload.limit ?? Infinity })
      },
    },
    reduceHistoryAction(reduction) {
      const { state, app } = reduction
      inner.reduceHistoryAction(reduction)
      if (reduction.isIdle || definitions.length < 2) return
      // What one scope restores may lie in another's state, where it is an unrecorded change.
      const tookPart = (scope: Scope) =>
        historyOf(reduction.state, scope) !== historyOf(state, scope)
      noteUnrecordedChanges(reduction, app, tookPart)
    },
  }
}

/**
 * Chooses the scope that actions, selectors and hooks use when they are given none.
 *
 * @example
 * ```ts
 * dispatch(setActiveScope('documents/report'))
 * ```
 */
export const setActiveScope: HistoryActionCreator<'setActiveScope', [id: string], { id: string }> =
  /* @__PURE__ */ createAction('undoHistory/setActiveScope', (id: string) => ({ payload: { id } }))

const NO_SCOPES: readonly string[] = []

/**
 * The ids of all the scopes that exist now.
 *
 * @example
 * ```ts
 * selectScopes(store.getState()) // ['main', 'documents/report']
 * ```
 */
export function selectScopes(state: object): readonly string[] {
  const runtime = findHistoryState(state)?.runtime
  if (!runtime) return NO_SCOPES
  const { memo } = runtime
  const parents = definitionsOf(runtime).map(({ each }) => each && getIn(state, each))
  const parentsAreSame = keepIfSame(memo, 'parents', parents) !== parents
  if (parentsAreSame) return memo.scopes as string[]
  const ids = runtime.scopesNamed(state).map(({ id }) => id)
  return keepIfSame(memo, 'scopes', ids)
}
