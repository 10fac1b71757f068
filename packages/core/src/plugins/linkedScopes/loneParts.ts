// Operations on a part whose partner is gone. They check the history again when they are replayed.
import { perform } from '../base'
import type { EntryInfo, Moment, Operation, Outcome, Side } from '../base'
import { depthOf, isPartOf, linksOf, relink } from './links'

/** Takes the scope `from` out of a link, if the part is in the past, as it may be only in a replay. */
export interface FreePart extends Operation {
  readonly kind: 'freePart'
  readonly key: string
  readonly from: string
}

/** Is no plain `clear`, since a replay may find another redo stack, which a refusal has put back. */
export interface DropDeadRedo extends Operation {
  readonly kind: 'dropDeadRedo'
  readonly keys: ReadonlySet<string>
}

export function freePart({ history, value }: Moment, { key, from }: FreePart): Outcome {
  if (depthOf(history.past, isPartOf(key)) < 0) return { history, value }
  return relink({ history, value }, { kind: 'relink', keys: new Set([key]), from, to: undefined })
}

/** Whether there is something to redo, and all of it is part of the links with these keys. */
export function isDeadRedo(future: Side, keys: ReadonlySet<string>): boolean {
  const isOther = (info: EntryInfo) => !linksOf(info).some(({ key }) => keys.has(key))
  return future.entries.size > 0 && depthOf(future, isOther) < 0
}

export function clearIfDead({ history, value }: Moment, { keys }: DropDeadRedo): Outcome {
  if (!isDeadRedo(history.future, keys)) return { history, value }
  return perform({ history, value }, { kind: 'clear', only: 'future' })
}
