// A rollback takes a part away without an undo. The other parts go too.
import { diff } from '../../changes'
import { conflictsBetween } from '../../rebase'
import { historyOf, isCommand, performOn, slice, valueIn } from '../base'
import type { History, Outcome, Recorded, Reduction, Scope } from '../base'
import { sharedHistoryOf } from '../collaboration/side'
import { isOwnedBy, type Journal } from '../transactions/journal'
import { openIn, type Transaction } from '../transactions/ownership'
import { journalsIn } from './inTransactions'
import { sameItemsMoved, shareAnItem, type Applying } from './items'
import { otherScopesOf, standsIn, type EntryLinks, type Link } from './links'
import { relinkScope } from './makeLinks'
import { allOrNothing, askOthers, dropDeadRedo, type Trial } from './together'

/** What a transaction has done in one scope, if that has brought links. */
interface Share {
  readonly scope: Scope
  /** Those that have not been undone. */
  readonly commands: readonly Recorded[]
  readonly linked: readonly EntryLinks[]
  /** The commands since that are not its own, and are parts of links. */
  readonly others: readonly Recorded[]
}

/** If something would be lost or doubled, the transaction is kept, and its rollback is a conflict. */
export function rollBackTogether(
  reduction: Reduction,
  rollBack: (reduction: Reduction) => void,
  keep: (reduction: Reduction) => void,
): void {
  let shares: Share[] = []
  const isDone = allOrNothing(reduction, undefined, (trial) => {
    rollBack(trial)
    const ended = openIn(reduction).find((each) => !openIn(trial).includes(each))
    if (!ended) return true
    shares = journalsIn(reduction).flatMap(([scope, journal]) => shareOf(ended, scope, journal))
    if (!shares.every((share) => wentWhole(share, reduction, trial))) return
    for (const share of shares) withdraw(trial, share, ended)
    return true
  })
  if (!isDone) keep(reduction)
  for (const share of shares) {
    const history = historyOf(reduction.state, share.scope)
    if (isDone) dropDeadRedo(reduction, goneFrom(history, linksOfShare(share)))
    else reportKept(reduction, share)
  }
}

/** In a journal, links follow the command that they came with. */
function shareOf({ id }: Transaction, scope: Scope, { operations, undone }: Journal): Share[] {
  const all = slice(operations)
  const isOwn = (command: Recorded) => isOwnedBy(command, id) && !undone.includes(command.run.id)
  const linked: EntryLinks[] = []
  const linkedEntries = new Set<number>()
  let last: Recorded | undefined
  for (const operation of all) {
    if (isCommand(operation)) last = operation
    if (operation.kind !== 'addLinks') continue
    linkedEntries.add((operation as EntryLinks).entryId)
    if (last && isOwn(last)) linked.push(operation as EntryLinks)
  }
  const commands = all.filter(isCommand)
  const others = commands.filter((each) => !isOwnedBy(each, id) && linkedEntries.has(each.run.id))
  return linked.length ? [{ scope, commands: commands.filter(isOwn), linked, others }] : []
}

function linksOfShare({ linked }: Share): Link[] {
  return linked.flatMap(({ links }) => links)
}

/** Not if a scope has been closed, or an item has moved since, even if it has come back. */
function wentWhole(share: Share, start: Reduction, end: Reduction): boolean {
  const { scope, commands, others } = share
  const { mask } = sharedHistoryOf(start, scope).engine
  const between = (from: unknown, to: unknown): Applying => [diff(from, to, mask), from]
  const back = ({ before, after }: Recorded) => between(after, before)
  const isOpen = (id: string) => start.runtime.findScope(start.app, id)
  const meant = commands.map(back)
  return (
    otherScopesOf(linksOfShare(share)).every(isOpen) &&
    !shareAnItem(meant, others.map(back), mask) &&
    sameItemsMoved(meant, [between(valueIn(start, scope), valueIn(end, scope))], mask)
  )
}

/**
 * A gesture is one scope's, so the others must follow. A `transaction` has rolled back its own commands
 * in each scope, and only its reverts have parts that are not among those.
 */
function withdraw(trial: Trial, share: Share, { kind }: Transaction): void {
  const { scope, linked } = share
  for (const each of linked) performOn(trial, scope, { ...each, kind: 'removeLinks' })
  const links = linksOfShare(share)
  const own = new Set(kind === 'thunk' ? goneFrom(historyOf(trial.state, scope), links) : [])
  relinkScope(trial, [...own], scope.id)
  askOthers(trial, links.filter((link) => !own.has(link)).reverse(), false)
}

export function goneFrom(history: History, links: readonly Link[]): Link[] {
  return links.filter(({ key }) => standsIn(history, key) === undefined)
}

function reportKept(reduction: Reduction, { scope, commands }: Share): void {
  const start = { history: sharedHistoryOf(reduction, scope), value: valueIn(reduction, scope) }
  const { mask } = start.history.engine
  const conflicts = commands.flatMap(({ before, after }) =>
    conflictsBetween(after, before, mask, 'linked'),
  )
  const outcome: Outcome = { ...start, conflicts, event: 'rollback' }
  reduction.performed?.push({ scope, operation: { kind: 'summary' }, start, outcome })
}
