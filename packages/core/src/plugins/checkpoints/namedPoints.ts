// What checkpoints do to a history.
import { nearestId, positionOf } from '../base'
import type { Engine, History, Moment, Operation, Outcome, Point, PointMap } from '../base'
import { squashEntries } from './squash'

export interface NamedPoint {
  readonly name: string
  readonly point: Point
  /** The id of the entry that a redo would have brought back when the point was named. */
  readonly nextEntry?: number | undefined
}

export interface NamedHistory extends History {
  readonly checkpoints?: readonly NamedPoint[]
}

type Naming = Operation & { readonly name: string }

const NO_POINTS: readonly NamedPoint[] = []

export function namedPointsOf({ checkpoints = NO_POINTS }: NamedHistory): readonly NamedPoint[] {
  return checkpoints
}

export function findNamedPoint(history: History, name: string): NamedPoint | undefined {
  return namedPointsOf(history).find((each) => each.name === name)
}

export function namingEngine(inner: Engine): Partial<Engine> {
  return {
    operations: { ...inner.operations, namePresent, squash },
    movePoints: (history, map) => moveNamedPoints(inner.movePoints(history, map), map),
    perform(moment, operation) {
      const outcome = inner.perform(moment, operation)
      if (operation.kind !== 'undo' || !outcome.goesOn) return outcome
      // Going on would take the user out of the mode that the checkpoint began.
      const before = moment.history.past.entries.height - 1
      const isNamed = namedPointsOf(moment.history).some(({ point }) => point === before)
      return { ...outcome, goesOn: !isNamed }
    },
  }
}

function moveNamedPoints(history: History, map: PointMap): NamedHistory {
  const all = namedPointsOf(history)
  if (all.every(({ point }) => map(point) === point)) return history
  return { ...history, checkpoints: all.map((each) => ({ ...each, point: map(each.point) })) }
}

/** It ends the run, since a command that joined the newest entry would change the named state. */
function namePresent({ history, value }: Moment, { name }: Naming): Moment<NamedHistory> {
  const others = namedPointsOf(history).filter((each) => each.name !== name)
  const named = { name, point: history.past.entries.height, nextEntry: nearestId(history.future) }
  return { history: { ...history, checkpoints: [...others, named], run: undefined }, value }
}

function squash(
  moment: Moment,
  { name, label, id }: Naming & { label: string; id: number },
): Outcome {
  const { history } = moment
  const { size } = history.past.entries
  const count = size - (positionOf(history, findNamedPoint(history, name)?.point ?? null) ?? size)
  return squashEntries(moment, count, { id, label })
}
