import { peek, type Stack, type Step } from '../timeline'
import { creator, type Scoped } from './actions'
import { act, type Draft } from './draft'
import { stateOf } from './history'
import { findScope } from './scope'

/**
 * Goes one entry back.
 *
 * @example
 * ```ts
 * dispatch(undo())
 * dispatch(undo({ scope: 'documents/report' }))
 * ```
 */
export const undo: Scoped<'undo'> = /* @__PURE__ */ creator('undo', (draft, id) =>
  travel(draft, id, () => -1),
)

/**
 * Goes one entry forward.
 *
 * @example
 * ```ts
 * dispatch(redo())
 * ```
 */
export const redo: Scoped<'redo'> = /* @__PURE__ */ creator('redo', (draft, id) =>
  travel(draft, id, () => 1),
)

/**
 * Redoes if there is anything to redo, and else undoes. With `limit: 1` that is single-level undo.
 *
 * @example
 * ```ts
 * dispatch(toggleUndo())
 * ```
 */
export const toggleUndo: Scoped<'toggleUndo'> = /* @__PURE__ */ creator('toggleUndo', (draft, id) =>
  travel(draft, id, (_, undone) => (undone ? 1 : -1)),
)

/**
 * Goes to the point where `position` entries are applied. Throws a `RangeError` if there is none.
 *
 * @example
 * ```ts
 * dispatch(jump(0)) // undoes everything
 * ```
 */
export const jump: Scoped<'jump', [position: number], { position: number }> =
  /* @__PURE__ */ creator(
    'jump',
    (draft, id, position: number) =>
      travel(draft, id, (applied, undone) => distanceTo(position, applied, undone), true),
    'position',
  )

function distanceTo(position: number, applied: number, undone: number): number {
  const length = applied + undone
  if (Number.isInteger(position) && position >= 0 && position <= length) return position - applied
  throw new RangeError(
    `undoHistory: cannot jump to ${position}. Give a position from 0 to ${length}.`,
  )
}

/** An entry with nothing left to take back is dropped. Only a jump counts that as a move. */
function travel(
  draft: Draft,
  id: string,
  distance: (applied: number, undone: number) => number,
  jumping?: boolean,
): void {
  const scope = findScope(draft.config, draft.app, id)
  const entries = (forwards: boolean): Stack<Step> =>
    stateOf(draft, scope!).timeline[forwards ? 'future' : 'past'].entries
  let left = scope ? distance(entries(false).size, entries(true).size) : 0
  draft.idle = true
  for (let next; left && (next = peek(entries(left > 0)));) {
    const { entry } = act(draft, scope!, { kind: left > 0 ? 'redo' : 'undo', id: next.info.id })
    if (entry || jumping) left -= Math.sign(left)
    draft.idle = false
  }
}
