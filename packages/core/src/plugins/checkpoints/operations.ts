// What checkpoints do to a history. In a replay, the checkpoint that one names may be gone.
import { entriesOf, futuresOf, lostFrom, nearestId, trimSide } from '../base'
import type { Engine, History, Moment, Operation, Outcome, Side } from '../base'
import { enterBranch, setFutureAside } from '../tree/keptBranches'
import { shortenBranches } from '../tree/tree'
import { findNamedPoint, moveNamedPoints, namedPointsOf, positionOfNamed } from './namedPoints'
import type { NamedHistory, NamedPoint } from './namedPoints'
import { squashEntries } from './squash'

type Naming = Operation & { readonly name: string; readonly isModal?: boolean }
type Squash = Naming & { readonly label: string; readonly id: number }

export function namingEngine(inner: Engine): Partial<Engine> {
  return {
    operations: { ...inner.operations, namePresent, removeName, squash, discard },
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

/** It ends the run, since a command that joined the newest entry would change the named state. */
function namePresent(moment: Moment, naming: Naming): Moment<NamedHistory> {
  const { history, value } = removeName(moment, naming)
  const { name, isModal } = naming
  const notApplied = futuresOf(history).flatMap(entriesOf)
  const spared = new Set(notApplied.map(({ info }) => info.id))
  const redo = isModal ? nearestId(history.future) : undefined
  const named = { name, point: history.past.entries.height, spared, isModal, redo }
  const line = isModal ? setFutureAside({ history, value }) : history
  const checkpoints = [...namedPointsOf(line), named]
  return { history: { ...line, checkpoints, run: undefined }, value }
}

/** The redo stack that a modal checkpoint has kept comes back if nothing has taken its place. */
function removeName({ history, value }: Moment, { name }: Naming): Moment {
  const named = findNamedPoint(history, name)
  if (!named) return { history, value }
  const checkpoints = namedPointsOf(history).filter((each) => each !== named)
  const without: NamedHistory = { ...history, checkpoints }
  if (history.future.entries.size) return { history: without, value }
  const entered = enterBranch({ history: without, value }, named.redo)
  const future = history.engine.takeUp?.(entered.future, value) ?? entered.future
  return { history: { ...entered, future }, value }
}

function squash({ history, value }: Moment, operation: Squash): Outcome {
  const named = findNamedPoint(history, operation.name)
  const position = named && positionOfNamed(history, named)
  if (!named || typeof position !== 'number') return { history, value }
  const count = history.past.entries.size - position
  if (!named.isModal) return squashEntries({ history, value }, count, operation)
  // What was undone within a dialog must not be redone outside it.
  const applied = withoutUndoneWork(history, named)
  const squashed = squashEntries({ history: applied, value }, count, operation)
  return { ...squashed, history: removeName(squashed, operation).history }
}

/** The entries since the checkpoint have been undone. */
function discard({ history, value }: Moment, operation: Naming): Outcome {
  const named = findNamedPoint(history, operation.name)
  if (!named) return { history, value }
  const cut = { history: withoutUndoneWork(history, named), value }
  const event = cut.history === history ? undefined : 'clear'
  return { ...(named.isModal ? removeName(cut, operation) : cut), event }
}

/** Drops the entries that were made since a checkpoint, lie beyond it, and are not applied. */
function withoutUndoneWork(history: History, named: NamedPoint): History {
  const { engine, past, future } = history
  const sparedPart = (side: Side) => {
    const first = entriesOf(side).findIndex(({ info }) => !named.spared.has(info.id))
    return first < 0 ? side : trimSide(side, first)
  }
  const start = typeof named.point === 'number' ? named.point : -Infinity
  const cut = shortenBranches(history, (side, fork) => (fork < start ? side : sparedPart(side)))
  const kept = sparedPart(future)
  if (kept === future) return cut
  const lost = lostFrom(past.entries.height + kept.entries.size + 1)
  return { ...engine.movePoints(cut, lost), future: kept }
}
