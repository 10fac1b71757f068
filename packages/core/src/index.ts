export { effectFailed, type EffectFailure } from './effects/effectFailed'
export { runEffects } from './effects/runEffects'
export { createLogbook } from './logbook/createLogbook'
export type { Logbook, LogbookLine, LogbookOptions } from './logbook/createLogbook'
export { formatHistory } from './logbook/formatHistory'
export {
  beginTransaction,
  breakMerge,
  cancelTransaction,
  clearHistory,
  commitTransaction,
  jump,
  markSaved,
  redo,
  revert,
  setActiveScope,
  setLimit,
  toggleUndo,
  undo,
  type HistoryAction,
  type HistoryActionCreator,
} from './store/actions'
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
