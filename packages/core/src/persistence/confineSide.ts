import type { Mask } from '../changes'
import { confine } from './graft'
import type { StoredSide, StoredStep } from './stored'

/** The change of a step that did nothing to tracked state. */
export const NO_CHANGE = [] as const

/** A side that holds no untracked value, and touches none when it is taken back. */
export function confineSide({ drift, entries }: StoredSide, mask: Mask): StoredSide {
  const confineStep = ({ change, gap, effect, restore }: StoredStep): StoredStep => ({
    change: confine(change, mask) ?? NO_CHANGE,
    gap: confine(gap, mask),
    effect,
    restore,
  })
  return {
    drift: drift && { gap: confine(drift.gap, mask), trail: drift.trail },
    entries: entries.map((entry) => ({ ...entry, steps: entry.steps.map(confineStep) })),
  }
}
