import { apply, NO_TRAIL } from '../../changes'
import type { Drift, RebaseRules } from '../../rebase'
import { definePlugin, parsePath, type HistoryPlugin, type ScopeOptions } from '../base'
import { collaboration } from '../collaboration/collaboration'
import type { Joining, Rename, SharedCommand, SharedEdit } from '../collaboration/types'
import type { SharedEngine, SharedPiece, TakenPiece } from '../collaboration/types'
import type { CaretKind } from './carets'
import { pick, putBack } from './picked'

export interface RestoringPiece extends SharedPiece {
  /** The values of the `restore` paths on each side of it. */
  readonly restore?: { readonly near: unknown; readonly far: unknown } | undefined
}

/**
 * The plugin for the option `restore`: values such as a selection, which undo puts back but which
 * make no entry. It includes `collaboration()`.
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
    engine: (inner: SharedEngine, options) =>
      inner.mask.holdsRestore ? restoringEngine(inner, createPicker(inner, options)) : {},
  })
}

/** Handles the values that were picked from one scope's `restore` paths. */
interface Picker {
  from(value: unknown): unknown
  putIn(picked: unknown, value: unknown): unknown
  /** Values that were picked from a drift's base, with their offsets moved to the present's texts. */
  moved(picked: unknown, present: unknown, drift: Drift | undefined): unknown
  /** As `repair` would have them in a state that others have changed. */
  repaired(picked: unknown, value: unknown): unknown
}

function createPicker({ mask, repair }: RebaseRules, { schema = {} }: ScopeOptions): Picker {
  const carets = Object.entries(schema).flatMap(([path, { caret }]) =>
    caret ? [(caret as CaretKind).create(parsePath(path), parsePath(caret.textPath))] : [],
  )
  const putIn = (picked: unknown, value: unknown) => apply(putBack(picked, value, mask), value)
  return {
    from: (value) => pick(value, mask),
    putIn,
    moved(picked, present, drift) {
      if (!drift) return picked
      const crossing = { from: drift.base, to: present, trail: drift.trail, mask }
      return carets.reduce((moved, caret) => caret(moved, crossing), picked)
    },
    repaired(picked, value) {
      const repaired = repair?.(putIn(picked, value))
      return repaired ? pick(repaired.value, mask) : picked
    },
  }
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
