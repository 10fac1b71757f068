import type { UnknownAction } from '@reduxjs/toolkit'
import { historyOf, historyStateOf, isCommand, isSummary, isUndoOrRedo } from '../../plugins/base'
import { lastWhere, slice } from '../../plugins/base'
import type { EntryInfo, History, Move, Operation, Report } from '../../plugins/base'
import type { RevertInfo } from '../../plugins/reverts/reverts'
import type { TransactionEnd } from '../../plugins/transactions/endTransaction'
import type { OwnedCommand } from '../../plugins/transactions/journal'

/**
 * Every command since a recording began. It is kept apart from the histories, which forget what
 * the limit drops, and it is sifted only at the end, since a redo can bring a command back.
 */
export interface CommandLog {
  commands: LoggedCommand[]
  /** The ids of the entries that were undone, or that came to nothing. */
  readonly goneEntries: Set<number>
  /** Oldest first. */
  readonly squashes: Squash[]
}

/** The id of an entry, and those of the entries that it was made of. */
interface Squash {
  readonly id: number
  readonly partIds: readonly number[]
}

/** One command in one scope. It holds none of the states around it. */
interface LoggedCommand extends Pick<OwnedCommand, 'run' | 'owners' | 'compress'> {
  readonly action: UnknownAction
  scope: string
  readonly reverts: number | undefined
  /** Is the same for the commands of one dispatch that changed several scopes. */
  readonly dispatchKey: symbol
  /** Is the same for the commands that compress into one. */
  readonly compressKey: symbol
}

export function logReport(log: CommandLog, report: Report): void {
  const dispatchKey = Symbol()
  for (const { scope, operation, start, outcome } of report.performed) {
    if (isCommand(operation)) {
      logCommand(log, operation, { action: report.action, dispatchKey, scope: scope.id })
      const endedWhereItBegan =
        outcome.history.past.entries.height < start.history.past.entries.height
      if (endedWhereItBegan) log.goneEntries.add(operation.run.id)
    } else if (isUndoOrRedo(operation)) {
      if (operation.kind === 'undo') log.goneEntries.add(operation.entryId)
      else if (outcome.entry) log.goneEntries.delete(operation.entryId)
    } else if (operation.kind === 'rollback') {
      const { transaction } = operation as TransactionEnd
      const isOwn = ({ owners }: LoggedCommand) => owners?.includes(transaction)
      log.commands = log.commands.filter((command) => command.scope !== scope.id || !isOwn(command))
      followRewrite(log, start.history, outcome.history)
    } else if (isSummary(operation) && operation.withdrawn) {
      const { withdrawn } = operation
      log.commands = log.commands.filter((command) => !isAmong(command, withdrawn))
      followRewrite(log, historyOf(historyStateOf(report.previousState), scope), outcome.history)
    } else if (isSummary(operation) && operation.move) followMove(log, operation.move)
    else if (operation.kind === 'squash' && outcome.entry) logSquash(log, outcome.entry)
  }
}

/** A follow-up is no command: whatever dispatched it will do so again when the macro is played. */
function logCommand(
  { commands }: CommandLog,
  recorded: OwnedCommand,
  source: Pick<LoggedCommand, 'action' | 'dispatchKey' | 'scope'>,
): void {
  const { run, owners, compress, isFollowUp } = recorded
  if (isFollowUp) return
  const previous = compress && lastWhere(commands, ({ scope }) => scope === source.scope)
  const compressKey = previous?.compressKey ?? Symbol()
  const { reverts } = recorded.commands as RevertInfo
  commands.push({ ...source, reverts, run, owners, compress, compressKey })
}

function followMove({ commands }: CommandLog, move: Move): void {
  for (const command of commands) if (command.scope === move.from.id) command.scope = move.to.id
}

function logSquash({ squashes }: CommandLog, { id, parts = [] }: EntryInfo): void {
  squashes.push({ id, partIds: parts.map((part) => part.id) })
}

/** By the id of each entry that was squashed, that of the entry in which it has ended up. */
function holdersAfter(squashes: readonly Squash[]): Map<number, number> {
  const holders = new Map<number, number>()
  for (const { id, partIds } of [...squashes].reverse()) {
    for (const partId of partIds) holders.set(partId, holders.get(id) ?? id)
  }
  return holders
}

/** Each command has a run object of its own, which only its follow-ups share. */
function isAmong({ run }: LoggedCommand, operations: readonly Operation[]): boolean {
  return operations.some((each) => isCommand(each) && !each.isFollowUp && each.run === run)
}

/** A rollback or a refusal rewrites a history, and may take entries off its past or put them back. */
function followRewrite({ goneEntries }: CommandLog, before: History, after: History): void {
  for (const { info } of slice(before.past.entries)) goneEntries.add(info.id)
  for (const { info } of slice(after.past.entries)) goneEntries.delete(info.id)
}

/** The actions of the commands that still stand, compressed where their rule says so. */
export function standingActions(log: CommandLog): UnknownAction[] {
  const seen = new Set<symbol>()
  const actions = new Map<symbol, UnknownAction>()
  for (const { action, dispatchKey, compressKey, compress } of standingCommands(log)) {
    if (seen.has(dispatchKey)) continue
    seen.add(dispatchKey)
    const earlier = actions.get(compressKey)
    const joined = earlier && compress?.(earlier as never, action as never)
    actions.set(compressKey, (joined as UnknownAction | undefined) ?? action)
  }
  return [...actions.values()]
}

/** Goes from newest to oldest, since a revert counts only while it stands itself. */
function standingCommands({ commands, goneEntries, squashes }: CommandLog): LoggedCommand[] {
  const holders = holdersAfter(squashes)
  const reverted = new Set<number>()
  const kept: LoggedCommand[] = []
  for (const command of [...commands].reverse()) {
    const { run, reverts } = command
    const entryId = holders.get(run.id) ?? run.id
    if (goneEntries.has(entryId) || reverted.has(entryId) || reverted.has(run.id)) continue
    if (reverts === undefined) kept.push(command)
    else reverted.add(reverts)
  }
  return kept.reverse()
}
