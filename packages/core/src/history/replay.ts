import { perform, type Adapter, type Engine, type Moment, type Outcome } from './history'
import { isCommand, isEdit, isUndoOrRedo, isUnrecorded } from './operation'
import type { EditOperation, Operation, Recorded, Unrecorded } from './operation'
import { peek } from './stack'

/** An operation, the moment that it was done to, and what came of it. */
export interface Done {
  readonly operation: Operation
  readonly start: Moment
  readonly outcome: Outcome
}

interface ReplayOptions {
  readonly isLeftOut?: (operation: Operation) => boolean
  /** Hears of each operation that is performed, with its index among those that were given. */
  readonly onDone?: (done: Done, index: number) => void
}

/**
 * Performs operations again from another moment, as if those that are left out had never been. One
 * that would then not have happened is passed over, such as the undo of a command that is left out.
 */
export function replay(
  start: Moment,
  operations: readonly Operation[],
  { isLeftOut, onDone }: ReplayOptions = {},
): Moment {
  const adapter = start.history.engine.createAdapter?.() ?? AS_THEY_WERE
  return operations.reduce((moment: Moment, original, index) => {
    if (isLeftOut?.(original)) {
      if (isEdit(original)) adapter.leaveOut(original)
      return moment
    }
    const operation = adaptOperation(moment, original, adapter)
    if (!operation) return moment
    const outcome = perform(moment, operation)
    onDone?.({ operation, start: moment, outcome }, index)
    return outcome
  }, start)
}

const AS_THEY_WERE: Adapter = {
  leaveOut() {},
  adapt: ({ history }, edit) =>
    history.engine.changeBetween(edit.before, edit.after) ? edit : undefined,
}

function adaptOperation(
  moment: Moment,
  operation: Operation,
  adapter: Adapter,
): Operation | undefined {
  const { past, future, run } = moment.history
  if (isUndoOrRedo(operation)) {
    const { entries } = operation.kind === 'undo' ? past : future
    return peek(entries)?.info.id === operation.entryId ? operation : undefined
  }
  if (!isEdit(operation)) return operation
  const edit = adapter.adapt(moment, operation)
  if (!edit || !isCommand(edit) || edit.previousRun === run) return edit
  // The command that it was compressed into is not there.
  const uncompressed: Recorded = { ...edit, compress: undefined }
  return uncompressed
}

/** Two edits in a row as one, unless a plugin needs them apart. `fields` are those that differ. */
export function joinEdits<Given extends EditOperation>(
  engine: Engine,
  [first, second]: readonly [Given, Given],
  fields: Partial<Given>,
): Given | undefined {
  const both = { ...first, after: second.after, ...fields }
  return engine.joinEdits ? engine.joinEdits(both, first, second) : both
}

/** Two unrecorded edits in a row as one, which holds neither state between them. */
export function joinUnrecorded(
  engine: Engine,
  first: Operation,
  second: Operation,
): Unrecorded | undefined {
  if (!isUnrecorded(first) || !isUnrecorded(second)) return
  return joinEdits(engine, [first, second], { dirty: first.dirty || second.dirty })
}
