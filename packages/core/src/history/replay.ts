import { nearestId, perform, type Adapter, type Moment, type Outcome } from './history'
import { isCommand, isEdit, isUndoOrRedo, type Operation, type Recorded } from './operation'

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
    const operation = adapt(moment, original, adapter)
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

function adapt(moment: Moment, operation: Operation, adapter: Adapter): Operation | undefined {
  const { past, future, run } = moment.history
  if (isUndoOrRedo(operation)) {
    const isNearest = nearestId(operation.kind === 'undo' ? past : future) === operation.entryId
    return isNearest ? operation : undefined
  }
  if (!isEdit(operation)) return operation
  const edit = adapter.adapt(moment, operation)
  if (!edit || !isCommand(edit) || edit.previousRun === run) return edit
  // The command that it was compressed into is not there.
  const uncompressed: Recorded = { ...edit, compress: undefined }
  return uncompressed
}
