export { effectFailed, type EffectFailure } from './effects/effectFailed'
export { runEffects } from './effects/runEffects'
export { createLogbook } from './logbook/createLogbook'
export type { Logbook, LogbookLine, LogbookOptions } from './logbook/createLogbook'
export { formatHistory } from './logbook/formatHistory'
export { parseMacro, type Macro } from './macros/macro'
export { playMacro, type PlayOptions } from './macros/playMacro'
export { recordMacro, type MacroRecording, type RecordOptions } from './macros/recordMacro'
export { exportHistory, type ExportOptions } from './persistence/exportHistory'
export { importHistory, type ImportOptions } from './persistence/importHistory'
export { persistHistory, type Persistence } from './persistence/persistHistory'
export type { HistoryStorage, PersistOptions } from './persistence/persistOptions'
export type { ValidateState } from './persistence/readHistory'
export type { HistoryAction, HistoryActionCreator } from './store/actions'
export { beginTransaction, cancelTransaction, commitTransaction } from './store/gestures'
export { revert } from './store/revert'
export { jump, redo, toggleUndo, undo } from './store/travelActions'
export {
  breakMerge,
  clearHistory,
  markSaved,
  setActiveScope,
  setLimit,
} from './store/upkeepActions'
export { command } from './store/command'
export type {
  Command,
  CommandFactory,
  CommandRule,
  EffectStep,
  Matched,
  Matcher,
  MergeOptions,
} from './store/command'
export { forReduxPersist } from './store/forReduxPersist'
export { HistoryFormatError, type FormatProblem } from './store/HistoryFormatError'
export { mergeChanges } from './store/mergeChanges'
export type { ScopeOptions, UndoHistoryOptions } from './store/options'
export { saveWith } from './store/saveWith'
export { selectChanges } from './store/selectChanges'
export { selectEntries, type EntryRange } from './store/selectEntries'
export { withHistory, type HistoryOverrides } from './store/stamp'
export {
  selectActiveScope,
  selectCanRedo,
  selectCanUndo,
  selectIsDirty,
  selectRedoLabel,
  selectScopes,
  selectStatus,
  selectUndoLabel,
} from './store/status'
export { subscribeToHistory, type HistoryEvent } from './store/subscribeToHistory'
export { transaction } from './store/transaction'
export type {
  HistoryChange,
  HistoryDispatch,
  HistoryEntry,
  HistoryStatus,
  HistoryStore,
  HistoryThunk,
  ScopeOption,
  Unwrapped,
} from './store/types'
export { undoHistory } from './store/undoHistory'
