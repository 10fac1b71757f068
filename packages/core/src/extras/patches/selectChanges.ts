import { apply, equal, maskOf, rowsBetween, rowsOf } from '../../changes'
import type { Change, Mask, Row } from '../../changes'
import { appStateOf, entriesOf, findScopeHistory, getIn, undrafted } from '../../plugins/base'
import { listPieces, orUndefined, remember, sameItems, selectStateAt } from '../../plugins/base'
import { answerOnce, createHeldAnswers, type HeldAnswers } from '../../plugins/base'
import type { Engine, History, HistoryChange, Path, ScopeHistory, Side } from '../../plugins/base'
import type { SharedSide } from '../../plugins/collaboration/types'
import type { DiffEngine } from '../../plugins/diffs/diffs'
import { subjectsIn, type Subject } from '../../rebase'

type NamedRow = Row & Subject

const NO_CHANGES: readonly HistoryChange[] = []

/**
 * What an entry changed, for display: one object per changed value. A Set's members are listed
 * under the Set's own path. An unknown id gives none. Older entries take longer, and it recomputes
 * whenever the history changes.
 *
 * @example
 * ```ts
 * selectChanges(store.getState(), entry.id) // [{ path: 'drawing.shapes.0.x', before: 10, after: 40 }]
 * ```
 */
export function selectChanges(
  state: object,
  entryId: number,
  scope?: string,
): readonly HistoryChange[] {
  const found = findScopeHistory(state, scope)
  if (!found) return NO_CHANGES
  const { runtime, id, history } = found
  const list = (): HistoryChange[] => {
    const app = appStateOf(undrafted(state))
    const path = runtime.findScope(app, id)?.path ?? []
    const piecesIn = (side: Side) => rowsOfEntry(history, side, entryId, app, path)
    const applied = piecesIn(history.past).reverse().flat()
    const rows = applied.length ? applied.map(turned) : piecesIn(history.future).flat()
    return rows.map(changeOfRow)
  }
  return remember(found, `${entryId}`, list, sameChange)
}

/** The rows of each piece of an entry, which lead away from the present. */
function rowsOfEntry({ engine }: History, side: Side, id: number, app: unknown, path: Path) {
  const { drift } = side as SharedSide
  const entries = entriesOf(side as SharedSide)
  const onTheWay = entries.slice(0, entries.findIndex(({ info }) => info.id === id) + 1)
  const rows: NamedRow[][] = []
  let near = drift ? drift.base : getIn(app, path)
  for (const entry of onTheWay) {
    for (const { change, gap } of listPieces(entry)) {
      if (entry.info.id === id) {
        rows.push(named(rowsOfPiece(engine, change, near), near, engine, path))
      }
      near = apply(gap, engine.applyChange(change, near))
    }
  }
  return rows
}

function rowsOfPiece(engine: Engine, change: Change, near: unknown): Row[] {
  // The base keeps whole values, which have yet to be compared.
  if (!('mask' in engine)) {
    return rowsBetween(near, engine.applyChange(change, near), maskOf({}))
  }
  // An amendment may have left a piece with nothing to change.
  return change.kind === 'edits' && !change.edits.length ? [] : rowsOf(change, near)
}

/** Gives each row its item, and its path from the root. `value` is the one that the rows lead from. */
function named(rows: Row[], value: unknown, engine: Engine, prefix: Path): NamedRow[] {
  const subjectAt = subjectsIn(value, maskIn(engine))
  return rows.map((row) => ({ ...row, ...subjectAt(row), path: [...prefix, ...row.path] }))
}

function maskIn(engine: Engine): Mask {
  return (engine as Partial<DiffEngine>).mask ?? maskOf({})
}

function turned(row: NamedRow): NamedRow {
  return { ...row, from: row.to, to: row.from }
}

/** An item is not enumerable, so that a list of changes stays small when it is logged or sent. */
function changeOfRow({ path, from, to, item, field }: NamedRow): HistoryChange {
  const change = { path: path.join('.'), before: orUndefined(from), after: orUndefined(to) }
  return Object.defineProperties(change, { item: { value: item }, field: { value: field } })
}

/**
 * How the tracked state differs between two positions, for display, in the rows of `selectChanges`.
 * Nothing moves. Throws a `RangeError` if there is no such position.
 *
 * @example
 * ```ts
 * selectChangesBetween(store.getState(), 0, 3) // [{ path: 'note.fontSize', before: 16, after: 20 }]
 * ```
 */
export function selectChangesBetween(
  state: object,
  from: number,
  to: number,
  scope?: string,
): readonly HistoryChange[] {
  const found = findScopeHistory(state, scope)
  if (!found) return NO_CHANGES
  const { runtime, id, memo } = found
  const question = `changes ${from} ${to} ${id}`
  return answerOnce(runtime.memo, undrafted(state), question, () => {
    const changes = changesBetween(state, found, from, to)
    if (!changes.length) return NO_CHANGES
    const held = (memo.changesBetween ??= createHeldAnswers()) as HeldAnswers
    const last = held.find(question) as HistoryChange[] | undefined
    return last && sameItems(last, changes, sameChange) ? last : held.keep(question, changes)
  })
}

function changesBetween(state: object, found: ScopeHistory, from: number, to: number) {
  const { runtime, id, history } = found
  const path = runtime.findScope(state, id)?.path ?? []
  const valueAt = (position: number) => getIn(appStateOf(selectStateAt(state, position, id)), path)
  const start = valueAt(from)
  const rows = rowsBetween(start, valueAt(to), maskIn(history.engine))
  return named(rows, start, history.engine, path).map(changeOfRow)
}

/** An earlier value is built anew each time that it is asked for, so its identity says nothing. */
function sameChange(a: HistoryChange, b: HistoryChange): boolean {
  return equal([a, a.item], [b, b.item], maskOf({}))
}
