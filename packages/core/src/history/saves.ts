// The operations on the saved point.
import type { History, Moment, Outcome } from './history'
import type { Operation } from './operation'
import { moveSaves, savedAt, type Point, type Saves } from './points'

interface Save extends Operation {
  readonly id: number
  /** The scope's value as it was saved. */
  readonly saved: unknown
}

export function saveNow(moment: Moment, { saved }: Save): Outcome {
  return { ...endingRun(moment, savedAt(pointOfSave(moment, saved))), event: 'save' }
}

export function startSave(moment: Moment, { id, saved }: Save): Outcome {
  const { savedPoint, underWay } = moment.history.saves
  const started = { id, point: pointOfSave(moment, saved) }
  return endingRun(moment, { savedPoint, underWay: [...underWay, started] })
}

/** Saves that started earlier are given up, so that they cannot move the saved point back. */
export function finishSave({ history, value }: Moment, { id }: Save): Outcome {
  const { underWay } = history.saves
  const save = underWay.find((each) => each.id === id)
  if (!save) return { history, value }
  const saves = { savedPoint: save.point, underWay: underWay.slice(underWay.indexOf(save) + 1) }
  return { history: { ...history, saves }, value, event: 'save' }
}

export function abandonSave({ history, value }: Moment, { id }: Save): Outcome {
  const underWay = history.saves.underWay.filter((each) => each.id !== id)
  return { history: { ...history, saves: { ...history.saves, underWay } }, value }
}

/** For an edit that makes no entry and needs saving. */
export function forgetSaves<Given extends History>(history: Given): Given {
  return { ...history, saves: moveSaves(history.saves, () => null) }
}

/** When a save is performed again, the scope may have another value than the one that was saved. */
function pointOfSave({ history, value }: Moment, saved: unknown): Point {
  return history.engine.changeBetween(value, saved) ? null : history.past.entries.height
}

/** Only a follow-up can still join the entry. */
function endingRun({ history, value }: Moment, saves: Saves): Moment {
  return { history: { ...history, saves, run: history.run && { id: history.run.id } }, value }
}
