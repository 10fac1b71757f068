import type { Change } from '../../changes'
import { isCommand, type Engine, type EntryInfo, type History, type Outcome } from '../base'
import type { SharedMoment } from '../collaboration/types'
import { touchesItems } from './items'
import { addLinks, infoAt, linksOf, orphanParts, relink, removeLinks } from './links'
import { withLinksOfParts } from './links'
import { clearIfDead, freePart } from './loneParts'
import { dropStuck, mayLeaveLinks, type StuckCrossing } from './stuckParts'

export function linkedEngine({ operations, perform }: Engine): Partial<Engine> {
  const cross = (moment: SharedMoment, operation: StuckCrossing) =>
    operation.isStuck ? dropStuck(moment, operation) : operations[operation.kind](moment, operation)
  const onLinks = { addLinks, removeLinks, relink, freePart, dropDeadRedo: clearIfDead }
  return {
    operations: { ...operations, ...onLinks, undo: cross, redo: cross },
    perform(moment: SharedMoment, operation) {
      const outcome = perform(moment, operation)
      if (operation.kind === 'squash') return withLinksOfParts(outcome)
      const newest = infoAt(moment.history.past, 0)
      if (!newest || !linksOf(newest).length) return outcome
      if (isCommand(operation)) return afterCommand(moment, outcome, newest)
      return operation.kind === 'unrecorded' ? afterTheirEdit(moment, outcome) : outcome
    },
  }
}

/** The newest entry goes if its run has ended where it began. */
export function hasLostNewest(history: History, outcome: Outcome): boolean {
  return outcome.history.past.entries.height < history.past.entries.height
}

function afterCommand(moment: SharedMoment, outcome: Outcome, newest: EntryInfo): Outcome {
  if (!hasLostNewest(moment.history, outcome) || mayLeaveLinks(moment.history.past)) return outcome
  return { ...outcome, history: orphanParts(outcome.history, newest) }
}

/** If they took an item away and the run brought it back, its entry would hold two moves as one. */
function afterTheirEdit({ history, value }: SharedMoment, outcome: Outcome): Outcome {
  const change =
    history.run && (history.engine.changeBetween(value, outcome.value) as Change | undefined)
  if (!change || !touchesItems(change)) return outcome
  return { ...outcome, history: { ...outcome.history, run: undefined } }
}
