import { NO_TRAIL, type Mask, type Trail } from '../changes'
import { decide } from './decide/decide'
import type { Rebased } from './rebuild/context'
import { rebuild } from './rebuild/rebuild'
import type { States } from './survey/nodes'
import { survey } from './survey/survey'

export interface RebaseOptions {
  /** Whether the target wins a field that both sides have set, and a move that both have made. */
  readonly overwrite?: boolean
  /** Leads from the base's texts to the target's. */
  readonly mine?: Trail
  /** Leads from the present's texts to the base's. */
  readonly theirs?: Trail
}

/** Carries the way from the base to the target over to the present. */
export function rebase(states: States<unknown>, mask: Mask, options: RebaseOptions = {}): Rebased {
  const { overwrite = false, mine = NO_TRAIL, theirs = NO_TRAIL } = options
  const found = survey(states, mask)
  const conflicts = decide(found, overwrite)
  return rebuild(found.root, { overwrite, mine, theirs, conflicts })
}
