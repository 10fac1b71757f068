import type { UnknownAction } from '@reduxjs/toolkit'
import type { Performed, Report } from '../store/events/reports'
import { historyOf, stateOf } from '../store/state/history'
import { lastWhere } from '../store/last'
import {
  revertedBy,
  slice,
  type EntryInfo,
  type Operation,
  type Recorded,
  type Timeline,
} from '../timeline'

/**
 * Every command since a recording began. It is kept apart from the timelines, which forget what
 * the limit drops, and it is sifted only at the end, since a redo can bring a command back.
 */
export interface CommandLog {
  commands: LoggedCommand[]
  /** The ids of the entries that were undone, or that came to nothing. */
  readonly goneEntries: Set<number>
}

/** One command in one scope. It holds none of the states around it. */
interface LoggedCommand extends Pick<Recorded, 'run' | 'owners' | 'compress'> {
  readonly action: UnknownAction
  readonly scope: string
  /** The id of its entry, or of the one that that was squashed into. */
  entryId: number
  readonly reverts: number | undefined
  /** Is the same for the commands of one dispatch that changed several scopes. */
  readonly dispatchKey: symbol
  /** Is the same for the commands that compress into one. */
  readonly compressKey: symbol
}

export function logReport(
  log: CommandLog,
  report: Report,
  covers: (each: Performed) => boolean,
): void {
  const dispatchKey = Symbol()
  for (const { scope, operation, start, outcome } of report.performed.filter(covers)) {
    switch (operation.kind) {
      case 'record': {
        logCommand(log, operation, { action: report.action, dispatchKey, scope: scope.id })
        const endedWhereItBegan =
          outcome.timeline.past.entries.height < start.timeline.past.entries.height
        if (endedWhereItBegan) log.goneEntries.add(operation.run.id)
        break
      }
      case 'undo':
        log.goneEntries.add(operation.entryId)
        break
      case 'redo':
        if (outcome.entry) log.goneEntries.delete(operation.entryId)
        break
      case 'rollback':
        log.commands = log.commands.filter(
          (command) =>
            command.scope !== scope.id || !command.owners?.includes(operation.transaction),
        )
        followRewrite(log, start.timeline, outcome.timeline)
        break
      case 'failed':
        log.commands = log.commands.filter((command) => !isAmong(command, operation.refused))
        followRewrite(
          log,
          stateOf(historyOf(report.previousState), scope).timeline,
          outcome.timeline,
        )
        break
      case 'plugin':
        if (outcome.entry) followSquash(log, outcome.entry)
        break
      default:
      // No other operation adds a command or takes one back.
    }
  }
}

/** A follow-up is no command: whatever dispatched it will do so again when the macro is played. */
function logCommand(
  { commands }: CommandLog,
  recorded: Recorded,
  source: Pick<LoggedCommand, 'action' | 'dispatchKey' | 'scope'>,
): void {
  const { run, owners, compress, isFollowUp } = recorded
  if (isFollowUp) return
  const previous = compress && lastWhere(commands, ({ scope }) => scope === source.scope)
  commands.push({
    ...source,
    entryId: run.id,
    reverts: revertedBy(recorded),
    run,
    owners,
    compress,
    compressKey: previous?.compressKey ?? Symbol(),
  })
}

function followSquash({ commands }: CommandLog, { id, parts = [] }: EntryInfo): void {
  const squashed = new Set(parts.map((part) => part.id))
  for (const command of commands) if (squashed.has(command.entryId)) command.entryId = id
}

/** Each command has a run object of its own, which only its follow-ups share. */
function isAmong({ run }: LoggedCommand, operations: readonly Operation[]): boolean {
  return operations.some((each) => each.kind === 'record' && !each.isFollowUp && each.run === run)
}

/** A rollback or a refusal rewrites a timeline, and may take entries off its past or put them back. */
function followRewrite({ goneEntries }: CommandLog, before: Timeline, after: Timeline): void {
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
function standingCommands({ commands, goneEntries }: CommandLog): LoggedCommand[] {
  const reverted = new Set<number>()
  const kept: LoggedCommand[] = []
  for (const command of [...commands].reverse()) {
    const { entryId, run, reverts } = command
    if (goneEntries.has(entryId) || reverted.has(entryId) || reverted.has(run.id)) continue
    if (reverts === undefined) kept.push(command)
    else reverted.add(reverts)
  }
  return kept.reverse()
}
