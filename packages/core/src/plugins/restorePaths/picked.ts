import { apply, parsePath } from '../../changes'
import type { Drift, RebaseRules, SchemaKind } from '../../rebase'
import type { CaretKind } from './carets'
import { pick, putBack } from './pick'

/** Handles the values that were picked from one scope's `restore` paths. */
export interface Picker {
  from(value: unknown): unknown
  putIn(picked: unknown, value: unknown): unknown
  /** Values that were picked from a drift's base, with their offsets moved to the present's texts. */
  moved(picked: unknown, present: unknown, drift: Drift | undefined): unknown
  /** As `repair` would have them in a state that others have changed. */
  repaired(picked: unknown, value: unknown): unknown
}

export function createPicker(
  { mask, repair }: RebaseRules,
  schema: Readonly<Record<string, SchemaKind>>,
): Picker {
  const carets = Object.entries(schema).flatMap(([path, { caret }]) =>
    caret ? [(caret as CaretKind).create(parsePath(path), parsePath(caret.textPath))] : [],
  )
  const putIn = (picked: unknown, value: unknown) => apply(putBack(picked, value, mask), value)
  return {
    from: (value) => pick(value, mask),
    putIn,
    moved(picked, present, drift) {
      if (!drift) return picked
      const crossing = { from: drift.base, to: present, trail: drift.trail, mask }
      return carets.reduce((moved, caret) => caret(moved, crossing), picked)
    },
    repaired(picked, value) {
      const repaired = repair?.(putIn(picked, value))
      return repaired ? pick(repaired.value, mask) : picked
    },
  }
}
