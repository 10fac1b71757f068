import { getIn, isMap, isPlain, parsePath, setIn, tracksEverything } from '../support/values'
import type { Path, Plain } from '../support/values'
import { createHistory, EMPTY_SIDE, perform, trim, trimSide } from './history'
import type { Engine, Moment, Outcome } from './history'
import type { Operation, Unrecorded } from './operation'
import { lostFrom, moveSaves } from './points'
import { addCommand, record } from './record'
import { abandonSave, finishSave, forgetSaves, saveNow, startSave } from './saves'
import { takeBackNearest, undoOrRedo } from './undoRedo'

/** The base's change: the values to put back, by reference. */
type Snapshot = (readonly [path: Path, value: unknown])[]

/** The engine without plugins. With no `track`, the scope's whole value is tracked. */
export function createBaseEngine(track: readonly string[] | undefined): Engine {
  const paths = track?.map(parsePath) ?? [[]]
  const trackedIn = tracksEverything(track) ? keysOfBoth : () => paths
  return {
    perform: (moment, operation) =>
      moment.history.engine.operations[operation.kind]!(moment, operation),
    operations: OPERATIONS,
    movePoints(history, map) {
      const saves = moveSaves(history.saves, map)
      return saves === history.saves ? history : { ...history, saves }
    },
    pathsTouched: (from, to) => differing(trackedIn(from, to), from, to),
    changeBetween(from, to): Snapshot | undefined {
      const held = trackedIn(from, to).map((path) => heldByBoth(path, from, to))
      const touched = differing(held, from, to)
      return touched.length ? touched.map((path) => [path, getIn(to, path)]) : undefined
    },
    applyChange: (change: Snapshot, value) =>
      change.reduce((result, [path, part]) => setIn(result, path, part), value),
    addCommand,
    takeBack: takeBackNearest,
  }
}

function differing(paths: readonly Path[], from: unknown, to: unknown): Path[] {
  return paths.filter((path) => !Object.is(getIn(from, path), getIn(to, path)))
}

/** Where the way to a tracked value is gone, as in a document that is closed, all of that is kept. */
function heldByBoth(path: Path, from: unknown, to: unknown): Path {
  const holder = path.slice(0, -1)
  const isHeld = !holder.length || (canHold(getIn(from, holder)) && canHold(getIn(to, holder)))
  return isHeld ? path : heldByBoth(holder, from, to)
}

function canHold(value: unknown): boolean {
  return isPlain(value) || Array.isArray(value) || isMap(value)
}

function keysOfBoth(from: unknown, to: unknown): Path[] {
  return Object.keys({ ...(from as Plain), ...(to as Plain) }).map((key) => [key])
}

const OPERATIONS: Engine['operations'] = {
  record,
  unrecorded: dropEntries,
  undo: undoOrRedo,
  redo: undoOrRedo,
  reset: ({ history }, { value }: Operation & { value: unknown }) => ({
    history: createHistory(history.engine, history.limit),
    value,
    event: 'clear',
  }),
  clear,
  setLimit: ({ history, value }, { limit }: Operation & { limit: number }) => ({
    history: { ...trim(history, limit), limit },
    value,
  }),
  breakMerge({ history, value }) {
    const run = history.run && { ...history.run, merging: undefined }
    return { history: { ...history, run }, value }
  },
  markSaved: saveNow,
  startSave,
  finishSave,
  abandonSave,
}

/** An entry could now be undone only over this edit, so none is kept. */
function dropEntries({ history }: Moment, { before, after: value, dirty }: Unrecorded): Outcome {
  if (!history.engine.changeBetween(before, value)) return { history, value }
  const cleared = perform({ history, value }, { kind: 'clear' }).history
  const event = history.past.entries.size + history.future.entries.size ? 'clear' : undefined
  return { history: dirty ? forgetSaves(cleared) : cleared, value, event }
}

function clear({ history, value }: Moment, { only }: Operation & { only?: string }): Outcome {
  const { engine, past, future } = history
  const cleared = {
    ...(only === 'past' ? history : engine.movePoints(history, lostFrom(past.entries.height + 1))),
    past: only === 'future' ? past : trimSide(past, 0),
    future: only === 'past' ? future : EMPTY_SIDE,
    run: undefined,
  }
  return { history: cleared, value, event: 'clear' }
}
