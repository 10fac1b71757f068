import { redo, selectEntries, undo, withHistory } from '@backstitch/core'
import { createEditorStore } from '../src/app/store'
import { dispatchTo, scopeOf, selectDocument } from '../src/documents/documentAddress'
import { emptyDocument } from '../src/documents/documentsReducer'
import { kindOf } from '../src/documents/kinds'
import { playOnSelection } from '../src/documents/macros/macroCommands'
import { recordingStarted } from '../src/documents/macros/recordingSlice'
import { keepRecording } from '../src/documents/macros/stopRecording'
import { openInTab } from '../src/documents/opening'
import { selectActiveTab } from '../src/documents/workspaceSlice'

let time = 0

/** The editor's own store. All but `open` acts on the document in front. */
export function createEditor(store = createEditorStore()) {
  const tab = () => selectActiveTab(store.getState())
  const state = () => selectDocument(store.getState(), tab())
  const dispatch = (edit) => dispatchTo(tab(), store.dispatch)(edit)
  return {
    store,
    tab,
    state,
    dispatch,
    open(kind, content) {
      store.dispatch(openInTab({ ...emptyDocument(kindOf({ kind })), kind, title: kind, content }))
      return tab()
    },
    /** Each action comes a millisecond after the last, so runs merge as they do under a hand. */
    run: (...actions) => actions.forEach((each) => dispatch(withHistory(each, { time: ++time }))),
    pause: () => void (time += 60_000),
    undo: () => store.dispatch(undo({ scope: scopeOf(tab()) })),
    redo: () => store.dispatch(redo({ scope: scopeOf(tab()) })),
    entries: () => selectEntries(store.getState(), scopeOf(tab())),
    record: () => store.dispatch(recordingStarted(tab())),
    stop() {
      store.dispatch(keepRecording('Macro'))
      return store.getState().macros.at(-1)
    },
    play: (macro) => store.dispatch(playOnSelection(macro, tab())),
  }
}
