import { cleared, limitedTo, runBroken, savedAs } from '../timeline'
import { creator, type HistoryActionCreator, type Scoped } from './actions'
import { checkLimit } from './checks'
import { actOnNamed, setTimeline, type Draft } from './draft'
import { stateOf } from './history'
import { requireDefinition } from './scope'

/**
 * Makes this point the saved one. For a save that takes time, use `saveWith`.
 *
 * @example
 * ```ts
 * dispatch(markSaved())
 * ```
 */
export const markSaved: Scoped<'markSaved'> = /* @__PURE__ */ creator('markSaved', (draft, id) =>
  actOnNamed(draft, id, savedAs),
)

/**
 * Ends the run of merging actions, so that the next one starts a new entry.
 *
 * @example
 * ```ts
 * input.onblur = () => dispatch(breakMerge())
 * ```
 */
export const breakMerge: Scoped<'breakMerge'> = /* @__PURE__ */ creator('breakMerge', (draft, id) =>
  actOnNamed(draft, id, () => runBroken),
)

/**
 * Drops all entries. The state and its dirtiness stay.
 *
 * @example
 * ```ts
 * dispatch(clearHistory())
 * ```
 */
export const clearHistory: Scoped<'clearHistory'> = /* @__PURE__ */ creator(
  'clearHistory',
  (draft, id) => actOnNamed(draft, id, () => cleared),
)

/**
 * Changes the limit. The name of an `each` scope covers its present and future children.
 *
 * @example
 * ```ts
 * dispatch(setLimit(500, { scope: 'documents' }))
 * ```
 */
export const setLimit: Scoped<'setLimit', [limit: number], { limit: number }> =
  /* @__PURE__ */ creator('setLimit', changeLimit, 'limit')

/**
 * Chooses the scope that actions, selectors and hooks use when they are given none.
 *
 * @example
 * ```ts
 * dispatch(setActiveScope('documents/report'))
 * ```
 */
export const setActiveScope: HistoryActionCreator<'setActiveScope', [id: string], { id: string }> =
  /* @__PURE__ */ creator('setActiveScope', activate, 'id')

function changeLimit(draft: Draft, id: string, limit: number): void {
  checkLimit(limit)
  const definition = requireDefinition(draft.config, id)
  if (definition.each && id === definition.name) {
    const template = { id, definition, path: [] }
    setTimeline(draft, template, { ...stateOf(draft, template).timeline, limit })
  }
  actOnNamed(draft, id, () => limitedTo(limit))
}

/** `'main'` is where every store starts, so it can be gone back to even if it tracks nothing. */
function activate(draft: Draft, _: string, id: string): void {
  if (id !== 'main') requireDefinition(draft.config, id)
  draft.active = id
}
