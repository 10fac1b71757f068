import { breakMerge, recordMacro, undoHistory, withHistory, type Macro } from '@backstitch/core'
import { legacy_createStore as createStore, type UnknownAction } from '@reduxjs/toolkit'
import { emptyDocument } from '../documentsReducer'
import { isSynced, kindOf } from '../kinds'
import { isFieldEdit, joinFieldEdits } from './fieldEdits'
import { standingSteps, type Recording } from './recordingSlice'

/** Records the steps once more, in a spare store, so that the kind's rules compress each run. */
export function macroOf(recording: Recording, name: string): Macro {
  const kind = kindOf(recording.tab)
  const blank = { ...emptyDocument(kind), edits: 0 }
  const count = (state = blank, { payload }: UnknownAction) =>
    payload === undefined ? state : { ...state, edits: state.edits + 1 }
  // The rules of a synced kind would send each edit again.
  const commands = isSynced(recording.tab) ? [] : kind.commands
  const store = createStore(count, undoHistory({ track: ['edits'], commands }))
  const recorder = recordMacro(store)
  for (const { time, actions } of standingSteps(recording)) {
    for (const action of actions) {
      // A field's rule keeps only the last action of a run, which would lose the text before it.
      store.dispatch(withHistory(action, isFieldEdit(action) ? { merge: false } : { time }))
    }
    store.dispatch(breakMerge())
  }
  const macro = recorder.stop(name)
  return { ...macro, actions: joinFieldEdits(macro.actions) }
}
