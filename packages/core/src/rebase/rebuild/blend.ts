// Values that have no places inside them, and yet can hold the edits of both sides at once.
import { isSame, sharedShape, type Typed } from '../../changes'
import { addressOf, STATES, type Place } from '../survey/nodes'
import { reportConflict, type Context } from './context'
import { rebaseText } from './text'

/** Gives nothing for a value that must be one side's or the other's. */
export function blend(place: Place, context: Context): { value: unknown } | undefined {
  const { base, target, present } = place
  if (!base || !target || !present || present.mask.traits.whole) return
  const [b, t, p] = [base.raw, target.raw, present.raw]
  const { text, traits } = present.mask
  const areTexts = typeof b === 'string' && typeof t === 'string' && typeof p === 'string'
  if (text && areTexts && !traits.blend) {
    return { value: rebaseText({ base: b, target: t, present: p }, addressOf(present), context) }
  }
  if (isSame(b, p)) return
  const areCells = sharedShape(b, t) === 'typed' && sharedShape(b, p) === 'typed'
  const value = areCells ? rebaseCells(place, context) : traits.blend?.(b, t, p)
  return value === undefined ? undefined : { value }
}

function rebaseCells(place: Place, context: Context): Typed | undefined {
  const [base, target, present] = STATES.map((state) => place[state]?.raw) as [Typed, Typed, Typed]
  if (base.length !== target.length || base.length !== present.length) return
  const result = present.slice()
  const cells = result as unknown as unknown[]
  let changed = false
  for (let i = 0; i < base.length; i++) {
    if (isSame(base[i], target[i])) continue
    if (isSame(base[i], present[i]) || context.overwrite) {
      cells[i] = target[i]
      changed = true
    } else reportConflict(context, place, 'changed', i)
  }
  return changed ? result : present
}
