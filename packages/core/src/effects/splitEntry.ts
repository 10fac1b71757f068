import {
  linkSteps,
  listSteps,
  peek,
  pop,
  push,
  movePoints,
  shiftedFrom,
  sideOf,
  takeBackEntry,
} from '../timeline'
import type { Moment, Timeline } from '../timeline'

/**
 * Cuts the entry that an undo or redo would take in two, just before the step whose effect would be
 * due after `calls` others. The nearer part keeps the entry's id.
 */
export function splitEntry(
  { timeline, value }: Moment,
  kind: 'undo' | 'redo',
  calls: number,
  spareId: number,
): Timeline {
  const name = kind === 'undo' ? 'past' : 'future'
  const side = timeline[name]
  const entry = peek(side.entries)
  const taken = takeBackEntry(side, value, timeline.rules).steps
  const refused = taken.filter(({ step }) => step.effect)[calls]
  if (!entry || !refused) return timeline
  const steps = listSteps(entry)
  const cut = steps.indexOf(refused.step)
  const near = linkSteps(steps.slice(0, cut), entry.info)
  const far = linkSteps(steps.slice(cut), { ...entry.info, id: spareId })
  const { height } = timeline.past.entries
  return {
    ...movePoints(timeline, shiftedFrom(kind === 'undo' ? height : height + 1, 1)),
    [name]: sideOf(push(push(pop(side.entries), far), near), side.drift),
  }
}
