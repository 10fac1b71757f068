import { apply, diff, maskOf, rowsOf, type Row } from '../../changes'
import { appStateOf, entriesOf, findScopeHistory, getIn, listPieces } from '../../plugins/base'
import { orUndefined, remember, shallowEqual, undrafted } from '../../plugins/base'
import type { Engine, HistoryChange, Path, Side } from '../../plugins/base'
import type { SharedSide } from '../../plugins/collaboration/types'
import type { DiffEngine } from '../../plugins/diffs/diffs'

export const NO_CHANGES: readonly HistoryChange[] = []

/**
 * What an entry changed, for display: a row for each value, string, item and cell. An unknown id
 * gives none. It walks from the present to the entry, and does so again once the history changes.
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
    const piecesIn = (side: Side) =>
      rowsOfEntry(history.engine, side, entryId, getIn(app, path), path)
    const applied = piecesIn(history.past).reverse().flat()
    const rows = applied.length ? applied.map(turned) : piecesIn(history.future).flat()
    return rows.map(changeOfRow)
  }
  return remember(found, `${entryId}`, list, shallowEqual)
}

/** The rows of each piece of an entry, which lead away from the present. */
function rowsOfEntry(
  engine: Engine,
  side: Side,
  id: number,
  present: unknown,
  path: Path,
): Row[][] {
  const { drift } = side as SharedSide
  const entries = entriesOf(side as SharedSide)
  const onTheWay = entries.slice(0, entries.findIndex(({ info }) => info.id === id) + 1)
  const rows: Row[][] = []
  let near = drift ? drift.base : present
  for (const entry of onTheWay) {
    for (const { change, gap } of listPieces(entry)) {
      const far = engine.applyChange(change, near)
      // The base keeps whole values, which have yet to be compared.
      if (entry.info.id === id) {
        rows.push(
          'mask' in engine ? rowsOf(change, near, path) : rowsBetween(engine, near, far, path),
        )
      }
      near = apply(gap, far)
    }
  }
  return rows
}

function turned({ path, from, to }: Row): Row {
  return { path, from: to, to: from }
}

export function rowsBetween(
  { mask }: Partial<DiffEngine>,
  from: unknown,
  to: unknown,
  path: Path,
): Row[] {
  const change = diff(from, to, mask ?? maskOf({}))
  return change ? rowsOf(change, from, path) : []
}

export function changeOfRow({ path, from, to }: Row): HistoryChange {
  return { path: path.join('.'), before: orUndefined(from), after: orUndefined(to) }
}
