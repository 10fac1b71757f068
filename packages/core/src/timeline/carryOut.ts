import { diff } from '../changes'
import type { Outcome, Simple } from './operation'
import { passBy, record } from './record'
import { createTimeline, shiftMarks, trim, type Timeline } from './timeline'
import { travel } from './travel'

export function carryOut(timeline: Timeline, value: unknown, operation: Simple): Outcome {
  const { mask, limit, marks, run } = timeline
  const changed = (changes: Partial<Timeline>) => ({ timeline: { ...timeline, ...changes }, value })
  switch (operation.kind) {
    case 'record':
      return record(timeline, operation)
    case 'unrecorded': {
      const { before, after, dirty } = operation
      if (dirty) timeline = { ...timeline, marks: shiftMarks(marks, -Infinity, NaN) }
      return { timeline: passBy(timeline, before, after), value: after }
    }
    case 'reset':
      return { timeline: createTimeline(mask, limit), value: operation.after }
    case 'undo':
    case 'redo':
      return travel(timeline, value, operation.kind)
    case 'mark': {
      const height = diff(value, operation.value, mask) ? NaN : timeline.past.entries.height
      const { save } = operation
      return changed({ marks: [...(save ? marks : []), { height, save }], run: undefined })
    }
    case 'saved':
    case 'unsaved': {
      // Saves that started earlier lose their marks, and so cannot move the saved point back.
      const index = marks.findIndex(({ save }) => save === operation.save)
      const kept = (_: unknown, i: number) =>
        operation.kind === 'saved' ? i >= index : i !== index
      return index > 0 ? changed({ marks: marks.filter(kept) }) : { timeline, value }
    }
    case 'break':
      return changed({ run: run && { id: run.id, owner: run.owner } })
    case 'clear':
      return changed({ ...trim(timeline, 0), run: undefined })
    case 'limit':
      return changed({ ...trim(timeline, operation.limit), limit: operation.limit })
  }
}
