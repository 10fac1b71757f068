import { invert, type Mask } from '../changes'
import { gapOf } from '../merge'
import { cursorsAfterSteps } from './cursors'
import { reverseEffect, type EffectCall, type EntryInfo, type Step } from './entries/entry'
import { shiftedFrom } from './saves'
import { sideOf, type Side } from './entries/side'
import { peek, push } from './entries/stack'
import { takeBackEntry, type StepTakenBack } from './entries/takeBackEntry'
import { movePoints, type Outcome, type Timeline } from './timeline'

/**
 * Takes back the nearest entry of one side, and puts the opposite of what that really did on the
 * other. An entry with nothing left to take back is dropped.
 */
export function undoOrRedo(timeline: Timeline, present: unknown, kind: 'undo' | 'redo'): Outcome {
  const { rules, limit, journal } = timeline
  const { mask } = rules
  const isUndo = kind === 'undo'
  const from = isUndo ? timeline.past : timeline.future
  let to = isUndo ? timeline.future : timeline.past
  let { saves, tree } = timeline
  let value = present

  const { rest, steps, conflicts } = takeBackEntry(from, present, rules, true)
  const nearest = peek(from.entries)
  const opposite = nearest && oppositeEntry(nearest.info, steps, to, mask)
  const last = steps[steps.length - 1]
  if (opposite && last) {
    to = sideOf(push(to.entries, opposite))
    value = last.after
  } else {
    const droppedAt = timeline.past.entries.height + (isUndo ? 0 : 1)
    const moved = movePoints(timeline, shiftedFrom(droppedAt, -1))
    saves = moved.saves
    tree = moved.tree
  }

  const past = isUndo ? rest : to
  const future = isUndo ? to : rest
  const cursors = cursorsAfterSteps(timeline.cursors, steps, mask)
  return {
    timeline: { rules, limit, past, future, saves, tree, run: undefined, journal, cursors },
    value,
    entry: opposite?.info,
    calls: effectCallsOf(steps),
    conflicts,
  }
}

/** The entry that brings these steps back, in the reverse order. Its last step has the gap. */
function oppositeEntry(
  info: EntryInfo,
  steps: readonly StepTakenBack[],
  to: Side,
  mask: Mask,
): Step | undefined {
  let next: Step | undefined
  for (const { step, applied, before, after, restore } of steps) {
    const { effect } = step
    next = {
      info,
      change: invert(applied, before, after),
      gap: next ? undefined : gapOf(before, to.drift, mask),
      effect: effect && reverseEffect(effect),
      restore: restore && { near: restore.far, far: restore.near },
      next,
    }
  }
  return next
}

function effectCallsOf(steps: readonly StepTakenBack[]): EffectCall[] {
  const calls: EffectCall[] = []
  for (const { step, before, after, conflicts } of steps) {
    if (step.effect) calls.push({ ...step.effect, before, after, conflicts })
  }
  return calls
}
