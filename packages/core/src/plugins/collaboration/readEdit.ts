// Reads what an action did to a scope, with all that is known of where someone is typing.
import { diffEdit, type Cursor, type Trail } from '../../changes'
import { IS_DEVELOPMENT, isUnrecorded } from '../base'
import type { Operation, Reduction, Runtime, ScopeEdit } from '../base'
import { maskOfScope } from '../diffs/diffs'
import { isWitnessed } from './openPiece'
import { isPaused } from './pause'
import { sharedHistoryOf } from './side'
import type { SharedCommand, SharedEdit } from './types'
import { warnOfInstances } from './warnOfInstances'

type Read = Pick<SharedCommand, 'change' | 'trail'>

export function readSharedCommand(reduction: Reduction, edit: ScopeEdit): Read | undefined {
  const history = sharedHistoryOf(reduction, edit.scope)
  if (isWitnessed(history, edit)) return { change: undefined, trail: undefined }
  const read = readEdit(reduction, edit, history.cursors?.mine)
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
  if (engine.mask.holdsText) return readEdit(reduction, edit, cursors?.theirs).trail
}

function readEdit({ action, meta }: Reduction, edit: ScopeEdit, last?: Cursor): Read {
  const caret = meta.caret ?? edit.rule.caret?.(action) ?? undefined
  return diffEdit(edit, maskOfScope(edit.scope), caret, last)
}
