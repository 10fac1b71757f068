import { NO_TRAIL } from '../../changes'
import { definePlugin, type HistoryPlugin } from '../base'
import { collaboration } from '../collaboration/collaboration'
import type { Joining, Rename, SharedCommand, SharedEdit } from '../collaboration/types'
import type { SharedEngine, SharedPiece, TakenPiece } from '../collaboration/types'
import { createPicker, type Picker } from './picked'

export interface RestoringPiece extends SharedPiece {
  /** The values of the `restore` paths on each side of it. */
  readonly restore?: { readonly near: unknown; readonly far: unknown } | undefined
}

/**
 * The plugin for the option `restore`: values such as a selection, which undo puts back but which
 * make no entry. It brings `collaboration()`.
 *
 * @example
 * ```ts
 * baseUndoHistory({ track: ['drawing'], restore: ['ui.selection'], plugins: [restorePaths()] })
 * ```
 */
export function restorePaths(): HistoryPlugin {
  return definePlugin({
    name: 'restorePaths',
    needs: [collaboration],
    engine: (inner: SharedEngine, { schema = {} }) =>
      inner.mask.holdsRestore ? restoringEngine(inner, createPicker(inner, schema)) : {},
  })
}

function restoringEngine(inner: SharedEngine, picker: Picker): Partial<SharedEngine> {
  return {
    dataOfCommand(command, joining) {
      const far = joining ? farOnceJoined(picker, command, joining) : picker.from(command.before)
      const restore = { near: picker.from(command.after), far }
      return { ...inner.dataOfCommand(command, joining), restore }
    },
    dataOfOpposite: (taken) => ({
      ...inner.dataOfOpposite(taken),
      restore: turnedRound(picker, taken),
    }),
    dataRenamed(piece: RestoringPiece, near, far) {
      const renamed = (picked: unknown, rename?: Rename) => (rename ? rename(picked) : picked)
      const restore = piece.restore && {
        near: renamed(piece.restore.near, near),
        far: renamed(piece.restore.far, far),
      }
      return { ...inner.dataRenamed(piece, near, far), restore }
    },
    endOf(taken) {
      const { restore }: RestoringPiece = taken.piece
      const { value, drift } = taken.rebased
      const end = inner.endOf(taken)
      return restore ? picker.putIn(picker.moved(restore.far, value, drift), end) : end
    },
    swapEdits(mine, theirs) {
      const swapped = inner.swapEdits(mine, theirs)
      if (!swapped) return
      const [first, second] = swapped
      const drift = { base: mine.before, trail: (first as SharedEdit).trail ?? NO_TRAIL }
      const picked = picker.moved(picker.from(mine.before), first.after, drift)
      const between = picker.putIn(picker.repaired(picked, first.after), first.after)
      return [
        { ...first, after: between },
        { ...second, before: between },
      ]
    },
  }
}

function farOnceJoined(picker: Picker, { before }: SharedCommand, joining: Joining): unknown {
  const { start, moved } = joining
  const { restore }: RestoringPiece = joining.piece
  const far = picker.moved(restore?.far ?? picker.from(before), start, moved)
  return moved ? picker.repaired(far, start) : far
}

/** The way back will be no rebase, and so must find its values moved and repaired already. */
function turnedRound(picker: Picker, taken: TakenPiece): RestoringPiece['restore'] {
  const { before, after, drift, rebased, isRepaired } = taken
  const { restore }: RestoringPiece = taken.piece
  if (!restore) return
  const far = picker.moved(restore.near, before, drift)
  const near = picker.moved(restore.far, rebased.value, rebased.drift)
  return isRepaired
    ? { far: picker.repaired(far, before), near: picker.repaired(near, after) }
    : { near, far }
}
