// The values on `restore` paths, such as a selection, which an entry puts back without comparing.
import { apply, NO_TRAIL, pick, putBack, type Mask } from '../../changes'
import { moveCarets, type MergeRules } from '../../merge'

export function withPicked(picked: unknown, value: unknown, mask: Mask): unknown {
  return apply(putBack(picked, value, mask), value)
}

/** `value`, with the `restore` paths as they were in an earlier state. */
export function withRestored(earlier: unknown, value: unknown, rules: MergeRules): unknown {
  const { mask } = rules
  if (!mask.holdsRestore) return value
  const picked = moveCarets(pick(earlier, mask), value, { base: earlier, trail: NO_TRAIL }, rules)
  return withPicked(picked, value, mask)
}

/** Picked values as `repair` would have them in a state that others have changed. */
export function repairPicked(picked: unknown, value: unknown, rules: MergeRules): unknown {
  const repaired = rules.repair?.(withPicked(picked, value, rules.mask))
  return repaired ? pick(repaired.value, rules.mask) : picked
}
