import { linkSteps, listSteps } from './entry'
import type { Outcome } from './operation'
import { sideOf, takeEntry } from './side'
import { peek, pop, push } from './stack'
import { shiftMarks, type Timeline } from './timeline'

/**
 * Cuts the entry that an undo or redo would take in two, just before the step whose effect would be
 * due after `calls` others. The nearer part keeps the entry's id.
 */
export function splitEntry(
  { timeline, value }: Outcome,
  kind: 'undo' | 'redo',
  calls: number,
  spareId: number,
): Timeline {
  const name = kind === 'undo' ? 'past' : 'future'
  const side = timeline[name]
  const withEffects = takeEntry(side, value, timeline.mask).moves.filter(({ step }) => step.effect)
  const steps = listSteps(peek(side.entries)!)
  const cut = steps.indexOf(withEffects[calls]!.step)
  const { info } = steps[0]!
  const far = push(pop(side.entries), linkSteps(steps.slice(cut), { ...info, id: spareId }))
  const { height } = timeline.past.entries
  return {
    ...timeline,
    [name]: sideOf(push(far, linkSteps(steps.slice(0, cut), info)), side.drift),
    marks: shiftMarks(timeline.marks, kind === 'undo' ? height : height + 1, 1),
  }
}
