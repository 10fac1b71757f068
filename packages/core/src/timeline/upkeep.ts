import { diff } from '../changes'
import type { Upkeep } from './operation'
import { trim, type Mark, type Timeline } from './timeline'

/** A replay may reach this operation with another state than the one that was saved. */
function markAt({ past, mask }: Timeline, value: unknown, saved: unknown, save?: number): Mark {
  return { height: diff(value, saved, mask) ? NaN : past.entries.height, save }
}

export function savedAs(saved: unknown): Upkeep {
  return {
    kind: 'save',
    update: (timeline, value) => ({
      ...timeline,
      marks: [markAt(timeline, value, saved)],
      run: undefined,
    }),
  }
}

export function saveStartedWith(saved: unknown, save: number): Upkeep {
  return {
    kind: 'upkeep',
    update: (timeline, value) => ({
      ...timeline,
      marks: [...timeline.marks, markAt(timeline, value, saved, save)],
      run: undefined,
    }),
  }
}

/** Saves that started earlier lose their marks, and so cannot move the saved point back. */
export function saveEndedWith(save: number, succeeded: boolean): Upkeep {
  return {
    kind: succeeded ? 'save' : 'upkeep',
    update(timeline) {
      const index = timeline.marks.findIndex((mark) => mark.save === save)
      const marks = timeline.marks.filter((_, i) => (succeeded ? i >= index : i !== index))
      return index > 0 ? { ...timeline, marks } : timeline
    },
  }
}

/** A follow-up, or the rest of a transaction, can still join the entry. */
export const runBroken: Upkeep = {
  kind: 'upkeep',
  update: ({ run, ...timeline }) => ({ ...timeline, run: run && { id: run.id, owner: run.owner } }),
}

export const cleared: Upkeep = {
  kind: 'clear',
  update: (timeline) => ({ ...trim(timeline, 0), run: undefined }),
}

export function limitedTo(limit: number): Upkeep {
  return { kind: 'upkeep', update: (timeline) => ({ ...trim(timeline, limit), limit }) }
}
