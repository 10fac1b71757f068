// What checkpoints do to a history.
import { appendCommands, entriesOf, lastOf, linkPieces, listPieces, nearestId } from '../base'
import { onLine, pop, positionOf, push } from '../base'
import type { Engine, History, Moment, Operation, Outcome, Point, PointMap } from '../base'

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
type Squash = Naming & { readonly label: string; readonly id: number }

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

/** The pieces stay as they are, with all that plugins keep on them. `id` is that of the new entry. */
function squash({ history, value }: Moment, { name, label, id }: Squash): Outcome {
  const { past, engine } = history
  const { size, height: top } = past.entries
  const count = size - (positionOf(history, findNamedPoint(history, name)?.point ?? null) ?? size)
  const newestFirst = entriesOf(past).slice(0, Math.max(0, count))
  const oldest = lastOf(newestFirst)
  if (!oldest) return { history, value }

  const parts = newestFirst.map(({ info }) => info).reverse()
  const commands = parts.map((part) => part.commands).reduce(appendCommands)
  const entry = { ...oldest.info, id, label, commands, parts }
  const below = newestFirst.reduce((entries) => pop(entries), past.entries)
  const entries = push(below, linkPieces(newestFirst.flatMap(listPieces), entry))
  const squashed = onLine((height) => {
    if (height <= below.height) return height
    return height < top ? null : height - count + 1
  })
  const moved = { ...engine.movePoints(history, squashed), past: { ...past, entries } }
  return { history: { ...moved, run: undefined }, value, entry, event: 'merge' }
}
