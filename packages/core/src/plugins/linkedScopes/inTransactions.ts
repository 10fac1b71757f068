// Linking the entries of a transaction's several actions.
import { historyOf, isCommand, setFields, slice } from '../base'
import type { HistoryState, Reduction, Scope } from '../base'
import { isOwnedBy, journalOf, type Journal } from '../transactions/journal'
import { findThunkTransaction, openIn, senderOf } from '../transactions/ownership'
import { infoAt } from './links'
import { findApplied, linkEntries, type Made } from './makeLinks'

interface LinkingState extends HistoryState {
  /** By the id of an open transaction, its latest entries, which all lie in one scope. */
  readonly latestMade?: ReadonlyMap<number, readonly Made[]>
}

/**
 * The user may undo or reload while a transaction waits. So each action's entries are linked to the
 * latest ones at once. That makes a chain, which is enough for them all to go together.
 */
export function linkToEarlier(reduction: Reduction, made: readonly Made[]): void {
  const [first] = made
  const id = first && outermostSender(reduction)
  if (!first || id === undefined) return
  const { latestMade }: LinkingState = reduction.state
  const open = new Map([...(latestMade ?? [])].filter(([each]) => isOpen(reduction, each)))
  const latest = (open.get(id) ?? []).flatMap((each) => stillMade(reduction, each))
  linkEntries(reduction, [...latest, first])
  const beside = latest.filter(
    ({ scope, entryId }) => scope.id === first.scope.id && entryId !== first.entryId,
  )
  setFields<LinkingState>(reduction, { latestMade: open.set(id, [...beside, first]) })
}

function isOpen(reduction: Reduction, id: number): boolean {
  return openIn(reduction).some((each) => each.id === id)
}

function outermostSender(reduction: Reduction): number | undefined {
  const outermost = (id: number): number => {
    const parent = openIn(reduction).find((each) => each.id === id)?.parent
    return parent !== undefined && isOpen(reduction, parent) ? outermost(parent) : id
  }
  const sender = senderOf(reduction)
  return sender && outermost(sender.id)
}

/** Once it is known which scopes it has changed, each of its entries can name them all. */
export function commitAndLink(
  reduction: Reduction,
  thunkId: number,
  commit: (reduction: Reduction) => void,
): void {
  const transaction = findThunkTransaction(reduction, thunkId)
  const made = journalsIn(reduction).flatMap(([scope, { operations }]) => {
    const own = slice(operations).filter((each) => transaction && isOwnedBy(each, transaction.id))
    const commands = own.filter(isCommand).filter(({ isFollowUp }) => !isFollowUp)
    return [...new Set(commands.map(({ run }) => run.id))].map((entryId) => ({ scope, entryId }))
  })
  commit(reduction)
  const standing = made.flatMap((each) => stillMade(reduction, each))
  linkEntries(reduction, standing)
}

export function journalsIn({ runtime, state, app }: Reduction): [Scope, Journal][] {
  return (runtime.scopesInUse?.(state) ?? []).flatMap((id): [Scope, Journal][] => {
    const journal = journalOf(historyOf(state, { id }))
    const scope = journal && runtime.findScope(app, id)
    return scope ? [[scope, journal]] : []
  })
}

/** One that came to nothing or was undone is no part. One that a limit has dropped is a lost part. */
function stillMade({ state }: Reduction, made: Made): Made[] {
  const history = historyOf(state, made.scope)
  const holder = findApplied(history, made.entryId)
  if (holder) return [{ ...made, entryId: holder.id }]
  const { size, height } = history.past.entries
  const oldest = infoAt(history.past, size - 1)
  const wasDropped = oldest ? height > size && oldest.id > made.entryId : !history.limit
  return wasDropped || made.isLost ? [made] : []
}
