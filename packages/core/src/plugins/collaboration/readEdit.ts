// Reads what an action did to a scope, with all that is known of where someone is typing.
import { diffEdit, type Cursor, type Mask, type Trail } from '../../changes'
import { IS_DEVELOPMENT, isUnrecorded } from '../base'
import type { Operation, Reduction, Runtime, ScopeEdit } from '../base'
import { isWitnessed } from './openPiece'
import { isPaused } from './pause'
import { sharedHistoryOf } from './side'
import type { SharedCommand, SharedEdit } from './types'
import { warnOfInstances } from './warnOfInstances'

export function readSharedCommand(
  reduction: Reduction,
  edit: ScopeEdit,
): Pick<SharedCommand, 'change' | 'trail'> | undefined {
  const { past, cursors, engine } = sharedHistoryOf(reduction, edit.scope)
  if (isWitnessed(past.entries, edit.before, edit.after, engine.mask)) {
    return { change: undefined, trail: undefined }
  }
  const read = readEdit(reduction, edit, engine.mask, cursors?.mine)
  return read.change && read
}

/** While recording is paused, a command is an unrecorded edit that needs saving. */
export function sharedOperationFor(
  inner: Runtime,
  reduction: Reduction,
  edit: ScopeEdit,
): Operation | undefined {
  const { scope, before, after } = edit
  const isOwn = !!edit.record && isPaused(reduction.state, scope.id)
  const operation = inner.operationFor(reduction, isOwn ? { ...edit, record: false } : edit)
  if (!operation || !isUnrecorded(operation)) return operation
  if (isOwn && !scope.engine.changeBetween(before, after)) return
  if (IS_DEVELOPMENT && process.env.NODE_ENV !== 'production' && !isOwn) {
    warnOfInstances(reduction, edit)
  }
  const [dirty, trail] = [isOwn || operation.dirty, readUnrecordedText(reduction, edit)]
  const unrecorded: SharedEdit = { kind: 'unrecorded', before, after, dirty, trail, isOwn }
  return unrecorded
}

/** An edit that makes no entry is compared only where there is running text to follow. */
export function readUnrecordedText(reduction: Reduction, edit: ScopeEdit): Trail | undefined {
  const { cursors, engine } = sharedHistoryOf(reduction, edit.scope)
  if (engine.mask.holdsText) return readEdit(reduction, edit, engine.mask, cursors?.theirs).trail
}

function readEdit(
  { action, meta }: Reduction,
  edit: ScopeEdit,
  mask: Mask,
  last: Cursor | undefined,
) {
  return diffEdit(edit, mask, meta.caret ?? edit.rule.caret?.(action) ?? undefined, last)
}
