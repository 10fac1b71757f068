// Fitting operations to another state, when they are performed again without some of the others.
import { diff, joinTrails, NO_TRAIL, type Trail } from '../changes'
import { merge } from '../merge'
import { peek } from './entries/stack'
import { planRenaming } from './late/replaceId'
import { isEdit, type Operation } from './operation'
import type { Moment } from './timeline'

/** Is told of each operation in turn, so that it knows whose letters the new line of states lacks. */
export interface Replay {
  leaveOut(operation: Operation): void
  /**
   * An operation as it would have been at another moment; nothing if it would not have happened.
   * Its own edit wins over whatever makes that moment's value differ.
   */
  adapt<Given extends Operation>(moment: Moment, operation: Given): Given | undefined
}

type Edit = Extract<Operation, { before: unknown }>

export function startReplay(): Replay {
  /** Leads from the texts as they first were to those of the replay. */
  let mine: Trail = NO_TRAIL

  function madeAt({ timeline, value }: Moment, { before, after, trail }: Edit) {
    if (value === before) return { before, after, trail }
    const states = { base: before, target: value, present: after }
    const merged = merge(states, timeline.rules.mask, { mine, theirs: trail })
    mine = merged.applied
    return { before: value, after: merged.value, trail: merged.trail }
  }

  function adapt<Given extends Operation>(moment: Moment, operation: Given): Given | undefined {
    const { timeline, value } = moment
    const { rules, past, future } = timeline
    switch (operation.kind) {
      case 'undo':
      case 'redo': {
        const { entries } = operation.kind === 'undo' ? past : future
        return peek(entries)?.info.id === operation.entryId ? operation : undefined
      }
      case 'record':
      case 'unrecorded': {
        const edit = madeAt(moment, operation)
        const change = diff(edit.after, value, rules.mask, edit.trail)
        if (!change) return
        if (operation.kind === 'unrecorded') return { ...operation, ...edit }
        const compress = operation.previousRun === timeline.run ? operation.compress : undefined
        return { ...operation, ...edit, change, compress }
      }
      case 'unlisted':
        return { ...operation, ...madeAt(moment, operation) }
      case 'replaceId': {
        // The item may be there under its old id, though the edit was made in a state without it.
        const { renamer, atPresent } = planRenaming(timeline, value, operation)
        const base = renamer.inState(operation.before)
        const after = merge({ base, target: atPresent, present: operation.after }, rules.mask).value
        return { ...operation, before: value, after }
      }
      default:
        return operation
    }
  }

  return {
    adapt,
    leaveOut(operation) {
      if (isEdit(operation) && operation.trail) mine = joinTrails(operation.trail, mine)
    },
  }
}
