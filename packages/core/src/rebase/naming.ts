// Which item a conflict or a change is about. A path cannot say, since lists shift.
import { ABSENT, get, nameOfKey, rowsBetween, type Mask, type Row } from '../changes'
import type { ConflictReason, HistoryConflict } from '../support/conflict'
import { idUnderKey } from './survey/keyed'
import { createSpot, ownId, partOf, pathOf, type Spot } from './survey/nodes'

export type Subject = Pick<HistoryConflict, 'item' | 'field'>

export function conflictAt(spot: Spot, reason: ConflictReason): HistoryConflict {
  return { path: pathOf(spot), reason, ...subjectOf(spot) }
}

/** A conflict wherever two values differ. */
export function conflictsBetween(
  from: unknown,
  to: unknown,
  mask: Mask,
  reason: ConflictReason,
): HistoryConflict[] {
  const subjectAt = subjectsIn(from, mask)
  return rowsBetween(from, to, mask).map((row) => ({
    path: row.path.join('.'),
    reason,
    ...subjectAt(row),
  }))
}

/** For the rows of a change that starts from `value`. What a row adds is only in the row. */
export function subjectsIn(value: unknown, mask: Mask): (row: Row) => Subject {
  const root = createSpot('present', undefined, undefined, value, mask)
  return ({ path, from, to }) => {
    let spot = root
    for (const [depth, key] of path.entries()) {
      const isNew = from === ABSENT && depth === path.length - 1
      spot = isNew ? elementAt({ ...spot, parts: undefined }, key, to) : partNamed(spot, key)
    }
    return subjectOf(spot)
  }
}

/** Keeps each part, since making one can mean converting a whole instance. */
function partNamed(parent: Spot, name: string): Spot {
  const raw = get(parent.value, name)
  // A path has a Map's number keys as strings.
  const part = elementAt(parent, name, raw === ABSENT ? get(parent.value, Number(name)) : raw)
  parent.parts = (parent.parts ?? new Map()).set(name, part)
  return part
}

/** The spot of a part, even of one that the survey has skipped or that is not there. */
export function elementAt(parent: Spot, key: unknown, raw: unknown): Spot {
  return partOf(parent, key, raw === ABSENT ? undefined : raw) as Spot
}

function subjectOf(part: Spot): Subject {
  const keys: string[] = []
  for (let spot: Spot | undefined = part; spot; spot = spot.parent) {
    if (isItem(spot)) return { item: spot.raw, field: keys.join('.') }
    keys.unshift(nameOfKey(spot.key))
  }
  return { item: undefined, field: '' }
}

/** An id in a list of ids stands for its item, though the survey may have had no need to say so. */
function isItem(spot: Spot): boolean {
  if (spot.parent?.node?.layout?.kind === 'members') return true
  return (spot.id ?? (spot.parent?.kind === 'list' ? ownId(spot) : idUnderKey(spot))) !== undefined
}
