import type { Mask, Trail } from '../changes'

/** Two states, and who wrote what in the texts that differ between them. */
export interface Crossing {
  readonly from: unknown
  readonly to: unknown
  /** Leads from the texts of `to` to those of `from`. */
  readonly trail: Trail
  readonly mask: Mask
}

/** Moves the offsets in picked `restore` values from one state's text to the other's. */
export type Caret = (picked: unknown, crossing: Crossing) => unknown

/** All that a scope's options say about rebasing. */
export interface RebaseRules {
  readonly mask: Mask
  readonly onConflict: 'skip' | 'stop' | 'overwrite'
  /** Gives the mended state, or nothing to refuse it. */
  readonly repair: ((value: unknown) => { value: unknown } | undefined) | undefined
}
