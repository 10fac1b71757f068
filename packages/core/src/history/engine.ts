import { getIn, parsePath, setIn, tracksEverything, type Path, type Plain } from '../support/values'
import { createHistory, EMPTY_SIDE, perform, trim, trimSide } from './history'
import type { Engine, Moment, Outcome } from './history'
import type { Operation, Unrecorded } from './operation'
import { lostFrom, moveSaves } from './points'
import { addCommand, record } from './record'
import { abandonSave, finishSave, forgetSaves, saveNow, startSave } from './saves'
import { takeBackNearest, undoOrRedo } from './undoRedo'

/** The base's change: the values to put back, by reference. */
type Values = (readonly [path: Path, value: unknown])[]

/** The engine without plugins. With no `track`, the scope's whole value is tracked. */
export function createBaseEngine(track: readonly string[] | undefined): Engine {
  const paths = track?.map(parsePath) ?? [[]]
  const trackedIn = tracksEverything(track) ? keysOfBoth : () => paths
  const pathsTouched = (from: unknown, to: unknown) =>
    trackedIn(from, to).filter((path) => !Object.is(getIn(from, path), getIn(to, path)))
  return {
    perform: (moment, operation) =>
      moment.history.engine.operations[operation.kind]!(moment, operation),
    operations: OPERATIONS,
    movePoints(history, map) {
      const saves = moveSaves(history.saves, map)
      return saves === history.saves ? history : { ...history, saves }
    },
    pathsTouched,
    changeBetween(from, to): Values | undefined {
      const touched = pathsTouched(from, to)
      return touched.length ? touched.map((path) => [path, getIn(to, path)]) : undefined
    },
    applyChange: (change: Values, value) =>
      change.reduce((result, [path, part]) => setIn(result, path, part), value),
    addCommand,
    takeBack: takeBackNearest,
  }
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
