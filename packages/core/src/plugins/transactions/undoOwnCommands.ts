import { createHistory, isCommand, isEdit, isUndoOrRedo, perform, replay, slice } from '../base'
import type { EditOperation, Engine, Moment, Operation, Outcome, Recorded } from '../base'
import type { HistoryConflict, Unrecorded } from '../base'
import { isOwnedBy, type Journal, type OwnedCommand } from './journal'

/**
 * Takes back a transaction's commands by a real undo, so that the two cannot disagree. For that it
 * makes a history in which they are the one entry, and every other edit is someone else's.
 */
export function undoOwnCommands(now: Moment, journal: Journal, transaction: number): Outcome {
  const { history, value } = now
  const isOwn = (operation: Operation): operation is Recorded => isOwnedBy(operation, transaction)
  const all = editsThatStand(journal)
  const first = all.find(isOwn)
  if (!first) return { history, value }
  const { id } = first.run
  const since = all.slice(all.indexOf(first))
  const sorted = since.map((edit) => (isOwn(edit) ? asOwn(edit, id) : asTheirs(edit)))
  const edits = withoutGaps(sorted, value)

  // No redo could bring back what a rollback overwrote.
  const engine = { ...history.engine, onConflict: 'skip' }
  const conflicts = engine.createAdapter ? [] : conflictsWithTheirs(engine, edits)
  if (conflicts.length) return { history, value, conflicts, isRefused: true }
  const end = replay({ history: createHistory(engine, Infinity), value: first.before }, edits)
  const moment = { history: end.history, value }
  return end.history.past.entries.size ? perform(moment, { kind: 'undo', entryId: id }) : moment
}

/**
 * A command and its undo leave a text as it was, but not who typed it, and so do an undo and its
 * redo. So these, and the edits between the latter two, are left to a gap, which is read by its looks.
 */
function editsThatStand({ operations, undone }: Journal): EditOperation[] {
  let depth = 0
  return slice(operations).filter((operation): operation is EditOperation => {
    if (isUndoOrRedo(operation)) depth += operation.kind === 'undo' ? 1 : -1
    if (!isCommand(operation)) return isEdit(operation) && (depth <= 0 || isRenaming(operation))
    depth = 0
    return !undone.includes(operation.run.id)
  })
}

function asOwn(command: Recorded, id: number): OwnedCommand {
  const isInRun = command.run.id === id && !command.isFollowUp
  const run = isInRun ? command.run : { id, owner: 0 }
  return { ...command, owners: undefined, isFollowUp: false, run }
}

function asTheirs(edit: EditOperation): Unrecorded & Pick<OwnedCommand, 'owners'> {
  return isRenaming(edit) ? edit : { ...edit, kind: 'unrecorded', owners: undefined }
}

/** A new id is nobody's change: the commands' own items go by it too. */
function isRenaming({ kind }: Operation): boolean {
  return kind === 'replaceId'
}

/** What else changed the value, such as an undo, becomes an unrecorded edit too. */
function withoutGaps(edits: readonly EditOperation[], present: unknown): EditOperation[] {
  return edits.flatMap((edit, index) => {
    const next = edits[index + 1]
    const gap = { kind: 'unrecorded', before: edit.after, after: next ? next.before : present }
    return gap.before === gap.after ? [edit] : [edit, gap]
  })
}

function conflictsWithTheirs(engine: Engine, edits: readonly EditOperation[]): HistoryConflict[] {
  return edits
    .filter((edit) => !isCommand(edit) && engine.changeBetween(edit.before, edit.after))
    .flatMap(({ before, after }) => engine.pathsTouched(before, after))
    .map((path) => ({ path: path.join('.'), reason: 'changed', item: undefined, field: '' }))
}
