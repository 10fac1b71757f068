import { diff } from '../changes'
import { leaveUnlisted } from './late/amend'
import { replaceId } from './late/replaceId'
import type { BasicOperation, Run } from './operation'
import { leaveUnrecorded, record } from './record'
import { abandonSave, finishSave, lostFrom, savedAt, startSave } from './saves'
import type { Height, Saves } from './saves'
import { EMPTY_SIDE, trimSide } from './entries/side'
import { createTimeline, movePoints, trim, type Outcome, type Timeline } from './timeline'
import { undoOrRedo } from './undoRedo'

/** Passes an operation through the timeline's plugins, and does it. */
export function applyOperation(
  timeline: Timeline,
  value: unknown,
  operation: BasicOperation,
  pluginsPassed = 0,
): Outcome {
  const plugin = timeline.rules.plugins[pluginsPassed]
  if (!plugin) return outcomeOf(timeline, value, operation)
  return plugin({ timeline, value }, operation, (next) =>
    applyOperation(next.timeline, next.value, operation, pluginsPassed + 1),
  )
}

/** What each operation does to a timeline whose scope has `value`. */
function outcomeOf(timeline: Timeline, value: unknown, operation: BasicOperation): Outcome {
  const { rules, limit, saves, run } = timeline
  switch (operation.kind) {
    case 'record':
      return record(timeline, operation)
    case 'unrecorded':
      return { timeline: leaveUnrecorded(timeline, operation), value: operation.after }
    case 'unlisted':
      return leaveUnlisted(timeline, operation)
    case 'replaceId':
      return { timeline: replaceId(timeline, operation), value: operation.after }
    case 'undo':
    case 'redo':
      return undoOrRedo(timeline, value, operation.kind)
    case 'reset':
    case 'remove':
      return { timeline: createTimeline(rules, limit), value: operation.value }
    case 'clear':
      return { timeline: clear(timeline, operation.only), value }
    case 'setLimit':
      return { timeline: { ...trim(timeline, operation.limit), limit: operation.limit }, value }
    case 'breakMerge':
      // A follow-up, or the rest of a transaction, can still join the entry.
      return { timeline: { ...timeline, run: run && { id: run.id, owner: run.owner } }, value }
    case 'markSaved': {
      const height = heightOfSave(timeline, value, operation.saved)
      return { timeline: { ...timeline, saves: savedAt(height), run: ended(run) }, value }
    }
    case 'startSave': {
      const height = heightOfSave(timeline, value, operation.saved)
      const started = startSave(saves, operation.saveId, height)
      return { timeline: { ...timeline, saves: started, run: ended(run) }, value }
    }
    case 'finishSave':
      return { timeline: withSaves(timeline, finishSave(saves, operation.saveId)), value }
    case 'abandonSave':
      return { timeline: withSaves(timeline, abandonSave(saves, operation.saveId)), value }
    case 'plugin':
      return { timeline, value }
  }
}

/** Only a follow-up can still join its entry. */
function ended(run: Run | undefined): Run | undefined {
  return run && { id: run.id }
}

function clear(timeline: Timeline, only: 'past' | 'future' | undefined): Timeline {
  const { past, future } = timeline
  const kept = only === 'past' ? timeline : movePoints(timeline, lostFrom(past.entries.height + 1))
  return {
    ...kept,
    past: only === 'future' ? past : trimSide(past, 0),
    future: only === 'past' ? future : EMPTY_SIDE,
    run: undefined,
  }
}

/** When a save is performed again, the scope may have another value than the one that was saved. */
function heightOfSave({ past, rules }: Timeline, value: unknown, saved: unknown): Height {
  return diff(value, saved, rules.mask) ? null : past.entries.height
}

function withSaves(timeline: Timeline, saves: Saves): Timeline {
  return saves === timeline.saves ? timeline : { ...timeline, saves }
}
