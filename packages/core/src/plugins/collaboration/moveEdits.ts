// Joining, swapping and replaying edits, without losing who typed which letter.
import { diff, joinTrails, NO_TRAIL, type Mask, type Trail } from '../../changes'
import { rebase, type RebaseRules } from '../../rebase'
import { isCommand, isUnrecorded, type Adapter, type Recorded } from '../base'
import { whatCounts } from './side'
import type { SharedCommand, SharedEdit } from './types'

export function joinTrailed<Edit extends SharedEdit>(both: Edit, first: Edit, second: Edit): Edit {
  const [earlier, later] = [first.trail, second.trail]
  if (!later?.size) return both
  return { ...both, trail: earlier?.size ? joinTrails(later, earlier) : later }
}

/** As when a command joins a piece, their edit is moved ahead only if `repair` lets it. */
export function swapTrailed(
  mine: Recorded & SharedEdit,
  theirs: SharedEdit,
  { mask, repair }: RebaseRules,
): [SharedEdit, Recorded & SharedEdit] | undefined {
  const states = { base: theirs.before, target: mine.before, present: theirs.after }
  const rebased = rebase(states, mask, { mine: mine.trail, theirs: theirs.trail })
  const between = repair ? repair(rebased.value) : rebased
  if (!between) return
  return [
    { ...theirs, before: mine.before, after: between.value, trail: rebased.trail },
    { ...mine, before: between.value, after: theirs.after, trail: rebased.applied },
  ]
}

/** An edit wins over whatever makes the value that it is replayed on differ. */
export function createRebasingAdapter(mask: Mask): Adapter {
  /** Leads from the texts as they first were to those of the replay. */
  let mine: Trail = NO_TRAIL

  function madeOn(value: unknown, { before, after, trail }: SharedEdit) {
    if (value === before) return { before, after, trail }
    const states = { base: before, target: value, present: after }
    const rebased = rebase(states, mask, { mine, theirs: trail })
    mine = rebased.applied
    return { before: value, after: rebased.value, trail: rebased.trail }
  }

  return {
    leaveOut({ trail }: SharedEdit) {
      if (trail) mine = joinTrails(trail, mine)
    },
    adapt({ value }, original) {
      const edit = { ...original, ...madeOn(value, original) }
      // An edit of another kind may have work to do in the history, even if the value stays.
      if (!isCommand(original) && !isUnrecorded(original)) return edit
      const change = whatCounts(diff(edit.after, value, mask, edit.trail), edit as SharedCommand)
      return change && { ...edit, change }
    },
  }
}
