import { createNextState } from '@reduxjs/toolkit'
import { isRecorded, maskAt, NO_TRAIL, type Mask } from '../../changes'
import type { RebaseRules } from '../../rebase'
import { ABSENT, definePlugin, type HistoryPlugin, type ScopeOptions } from '../base'
import { diffs, type DiffEngine } from '../diffs/diffs'
import { addSharedCommand } from './addCommand'
import { followingCursors } from './cursors'
import { createRebasingAdapter, joinTrailed, swapTrailed } from './moveEdits'
import { movePause, PAUSE_ACTIONS, setPaused } from './pause'
import { readSharedCommand, sharedOperationFor } from './readEdit'
import { leaveAsDrift, sideOf } from './side'
import { crossShared } from './takeBackEntry'
import type { SharedEngine, SharedSide } from './types'

/**
 * The plugin that makes undo keep unrecorded changes, such as a colleague's. It adds
 * `ignore`, `text`, `schema`, `repair`, `onConflict`, `caret` and `pauseRecording`, and includes
 * `diffs()`.
 *
 * @example
 * ```ts
 * baseUndoHistory({ track: ['note'], text: ['note.body'], plugins: [collaboration()] })
 * ```
 */
export function collaboration(): HistoryPlugin {
  return definePlugin({
    name: 'collaboration',
    needs: [diffs],
    engine: sharedEngine,
    runtime: (inner) => ({
      actions: { ...inner.actions, ...PAUSE_ACTIONS },
      readCommand: readSharedCommand,
      operationFor: (reduction, edit) => sharedOperationFor(inner, reduction, edit),
      perform(reduction, scope, operation) {
        const outcome = inner.perform(reduction, scope, operation)
        if (outcome.value === ABSENT) setPaused(reduction, [scope], false)
        return outcome
      },
      moveScope(reduction, from, to) {
        inner.moveScope?.(reduction, from, to)
        movePause(reduction, from, to)
      },
    }),
  })
}

function sharedEngine(inner: DiffEngine, options: ScopeOptions): Partial<SharedEngine> {
  const { mask } = inner
  const { onConflict = 'skip', repair } = options
  const rules: RebaseRules = { mask, onConflict, repair: repair && repairWith(repair) }
  return {
    ...rules,
    operations: {
      ...inner.operations,
      ...followingCursors(inner.operations),
      unrecorded: leaveAsDrift,
    },
    pathsTouched: (from, to) =>
      inner.pathsTouched(from, to).filter((path) => isRecorded(path.reduce<Mask>(maskAt, mask))),
    addCommand: addSharedCommand,
    takeBack: crossShared,
    // Nothing keeps it up to date, so all that happens until it returns counts as one edit by others.
    setAside: ({ entries, drift }: SharedSide, present) =>
      sideOf(entries, { ...(drift ?? { base: present, trail: NO_TRAIL }), isShared: false }),
    takeUp(future: SharedSide, present) {
      const { entries, drift } = future
      const hasDrifted = drift && (drift.trail.size || inner.changeBetween(present, drift.base))
      return hasDrifted ? future : sideOf(entries)
    },
    joinEdits: joinTrailed,
    swapEdits: (mine, theirs) => swapTrailed(mine, theirs, rules),
    createAdapter: () => createRebasingAdapter(mask),
    needsOwnPiece: () => false,
    dataOfCommand: noData,
    dataOfOpposite: noData,
    dataRenamed: noData,
    endOf: ({ after }) => after,
  }
}

const noData = () => ({})

/** Immer would take whatever a recipe returns for the new state, so it never sees the `false`. */
function repairWith(recipe: (draft: unknown) => unknown): RebaseRules['repair'] {
  return (value) => {
    let isRefused = false
    const repaired = createNextState(value, (draft) => void (isRefused = recipe(draft) === false))
    return isRefused ? undefined : { value: repaired }
  }
}
