import { diff } from '../changes'
import type { BasicOperation } from './operation'
import { leaveUnrecorded, record } from './record'
import { abandonSave, finishSave, savedAt, startSave, type Height, type Saves } from './saves'
import { createTimeline, trim, type Outcome, type Timeline } from './timeline'
import { undoOrRedo } from './undoRedo'

/** What each operation does to a timeline whose scope has `value`. */
export function applyOperation(
  timeline: Timeline,
  value: unknown,
  operation: BasicOperation,
): Outcome {
  const { rules, limit, saves, run } = timeline
  switch (operation.kind) {
    case 'record':
      return record(timeline, operation)
    case 'unrecorded':
      return { timeline: leaveUnrecorded(timeline, operation), value: operation.after }
    case 'undo':
    case 'redo':
      return undoOrRedo(timeline, value, operation.kind)
    case 'reset':
    case 'remove':
      return { timeline: createTimeline(rules, limit), value: operation.value }
    case 'clear':
      return { timeline: { ...trim(timeline, 0), run: undefined }, value }
    case 'setLimit':
      return { timeline: { ...trim(timeline, operation.limit), limit: operation.limit }, value }
    case 'breakMerge':
      // A follow-up, or the rest of a transaction, can still join the entry.
      return { timeline: { ...timeline, run: run && { id: run.id, owner: run.owner } }, value }
    case 'markSaved': {
      const height = heightOfSave(timeline, value, operation.saved)
      return { timeline: { ...timeline, saves: savedAt(height), run: undefined }, value }
    }
    case 'startSave': {
      const height = heightOfSave(timeline, value, operation.saved)
      const started = startSave(saves, operation.saveId, height)
      return { timeline: { ...timeline, saves: started, run: undefined }, value }
    }
    case 'finishSave':
      return { timeline: withSaves(timeline, finishSave(saves, operation.saveId)), value }
    case 'abandonSave':
      return { timeline: withSaves(timeline, abandonSave(saves, operation.saveId)), value }
  }
}

/** When a save is performed again, the scope may have another value than the one that was saved. */
function heightOfSave({ past, rules }: Timeline, value: unknown, saved: unknown): Height {
  return diff(value, saved, rules.mask) ? null : past.entries.height
}

function withSaves(timeline: Timeline, saves: Saves): Timeline {
  return saves === timeline.saves ? timeline : { ...timeline, saves }
}
