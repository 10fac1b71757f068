import type { UnknownAction } from '@reduxjs/toolkit'
import type { Performed } from '../store/draft'
import { historyOf, stateOf } from '../store/history'
import type { Report } from '../store/hub'
import { slice, type Recorded, type Timeline } from '../timeline'

/** One command in one scope. It holds none of the states around it. */
interface Take extends Pick<Recorded, 'run' | 'owners' | 'compress'> {
  readonly action: UnknownAction
  /** Is the same for the takes of one dispatch that changed several scopes. */
  readonly dispatch: symbol
  /** Is the same for the takes that compress into one command. */
  readonly chain: symbol
  readonly scope: string
}

/**
 * Every command since the recording began. It is kept apart from the timelines, which forget what
 * the limit drops, and it is sifted only at the end, since a redo can bring a command back.
 */
export interface Tape {
  takes: Take[]
  /** The ids of the entries that were undone, or that came to nothing. */
  readonly gone: Set<number>
}

export function follow(tape: Tape, report: Report, covers: (each: Performed) => boolean): void {
  const dispatch = Symbol()
  for (const each of report.performed.filter(covers)) {
    const { scope, operation, start, outcome } = each
    switch (operation.kind) {
      case 'record':
        addTake(tape, operation, { action: report.action, dispatch, scope: scope.id })
        if (heightOf(outcome.timeline) < heightOf(start.timeline)) tape.gone.add(operation.run.id)
        break
      case 'undo':
        tape.gone.add(operation.id)
        break
      case 'redo':
        if (outcome.entry) tape.gone.delete(operation.id)
        break
      case 'rollback':
        tape.takes = tape.takes.filter(
          (take) => take.scope !== scope.id || !take.owners?.includes(operation.transaction),
        )
        catchUp(tape, start.timeline, outcome.timeline)
        break
      case 'failed': {
        const runs = operation.refused.map((op) => op.kind === 'record' && !op.follows && op.run)
        tape.takes = tape.takes.filter(({ run }) => !runs.includes(run))
        catchUp(tape, stateOf(historyOf(report.previousState), scope).timeline, outcome.timeline)
      }
    }
  }
}

const heightOf = ({ past }: Timeline) => past.entries.height

/** A follow-up is no command: whatever dispatched it will do so again when the macro is played. */
function addTake(
  { takes }: Tape,
  { run, owners, compress, follows }: Recorded,
  source: Pick<Take, 'action' | 'dispatch' | 'scope'>,
): void {
  if (follows) return
  const previous = compress && takes.findLast(({ scope }) => scope === source.scope)
  takes.push({ ...source, run, owners, compress, chain: previous?.chain ?? Symbol() })
}

/** A rollback or a refusal rewrites a timeline, and may take entries off its past or put them back. */
function catchUp({ gone }: Tape, before: Timeline, after: Timeline): void {
  for (const { info } of slice(before.past.entries)) gone.add(info.id)
  for (const { info } of slice(after.past.entries)) gone.delete(info.id)
}

/** The commands that still stand, compressed where their rule says so. */
export function actionsOn(tape: Tape): UnknownAction[] {
  const dispatches = new Set<symbol>()
  const chains = new Map<symbol, UnknownAction>()
  for (const { action, dispatch, chain, compress } of standing(tape)) {
    if (dispatches.has(dispatch)) continue
    dispatches.add(dispatch)
    const earlier = chains.get(chain)
    const joined = earlier && compress?.(earlier as never, action as never)
    chains.set(chain, (joined as UnknownAction | undefined) ?? action)
  }
  return [...chains.values()]
}

/** Goes from newest to oldest, since a revert counts only while it stands itself. */
function standing({ takes, gone }: Tape): Take[] {
  const reverted = new Set<number>()
  const kept: Take[] = []
  for (const take of [...takes].reverse()) {
    const { action, run } = take
    if (gone.has(run.id) || reverted.has(run.id)) continue
    if (action.type !== 'undoHistory/revert') kept.push(take)
    else reverted.add((action.payload as { entryId: number }).entryId)
  }
  return kept.reverse()
}
