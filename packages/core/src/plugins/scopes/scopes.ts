import { createAction } from '@reduxjs/toolkit'
import { ABSENT, createHistory, definePlugin, historyOf, MAIN } from '../base'
import { noteUnrecordedChanges, scopeIdOf, setFields, setHistory, withFields } from '../base'
import type { HistoryActionCreator, HistoryPlugin, Reduction, Runtime, Scope } from '../base'
import type { ScopeOption } from '../base'
import { findInBuckets, putInBuckets } from './buckets'
import { defineScopes, definitionOf, existingScope, requireDefinition } from './definitions'
import { scopesNamed } from './definitions'
import type { Definitions, ScopesRuntime, ScopesState } from './definitions'
import { editsOfScopes } from './editsSince'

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
    activeScope: ({ active = MAIN }: ScopesState) => active,
    findScope: (app, id) => existingScope(definitions, app, id),
    scopesNamed: (app, id) => scopesNamed(definitions, app, id),
    editsSince: (reduction, previous) => editsOfScopes(definitions, reduction, previous),
    actions: {
      ...inner.actions,
      'undoHistory/setActiveScope'(reduction, { id }: { id: string }) {
        // `'main'` is where every store starts, so it can be gone back to even if it tracks nothing.
        if (id !== MAIN) requireDefinition(definitions, id)
        setFields<ScopesState>(reduction, { active: id })
      },
      'undoHistory/setLimit'(reduction, payload) {
        inner.actions['undoHistory/setLimit']?.(reduction, payload)
        limitFutureChildren(definitions, reduction, payload)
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

function keepingInBuckets(definitions: Definitions): Partial<Runtime> {
  /** Until something happens to a child, it shares the state that is kept under its `each`'s name. */
  const sharedState = ({ buckets }: ScopesState, id: string) => {
    const definition = definitionOf(definitions, id)
    return definition && (findInBuckets(buckets, definition.name) ?? definition.initial)
  }
  return {
    stateOf: (state: ScopesState, id) => findInBuckets(state.buckets, id) ?? sharedState(state, id),
    withScopeState(state: ScopesState, scopeState): ScopesState {
      const { id, memo } = scopeState
      const isShared = !findInBuckets(state.buckets, id) && memo === sharedState(state, id)?.memo
      const own = isShared ? { ...scopeState, memo: { ...memo } } : scopeState
      return withFields(state, { buckets: putInBuckets(state.buckets, id, own) })
    },
    scopesInUse: ({ buckets = [] }: ScopesState) =>
      buckets.flatMap((bucket) => bucket?.map(({ id }) => id) ?? []),
  }
}

function limitFutureChildren(
  definitions: Definitions,
  reduction: Reduction,
  payload: ScopeOption & { limit?: number | null },
): void {
  const id = scopeIdOf(reduction, payload)
  if (!definitions.some(({ name, each }) => each && name === id)) return
  setHistory(
    reduction,
    { id },
    { ...historyOf(reduction.state, { id }), limit: payload.limit ?? Infinity },
  )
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
