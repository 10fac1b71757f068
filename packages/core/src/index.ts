export { branches, switchBranch, type BranchesOptions } from './branches/branches'
export { selectBranches, type Branch } from './branches/selectBranches'
export { checkpoint, discardSince, jumpToCheckpoint, squashSince } from './checkpoints/actions'
export { checkpoints } from './checkpoints/checkpoints'
export { selectCheckpoints, type Checkpoint } from './checkpoints/selectCheckpoints'
export { flushEffects, runEffects } from './effects/runEffects'
export { createLogbook } from './logbook/createLogbook'
export type { Logbook, LogbookLine, LogbookOptions } from './logbook/createLogbook'
export { formatHistory } from './logbook/formatHistory'
export { parseMacro, type Macro } from './macros/macro'
export { playMacro, type PlayOptions } from './macros/playMacro'
export { recordMacro, type MacroRecording, type RecordOptions } from './macros/recordMacro'
export {
  asCaret,
  asCells,
  asCounter,
  asCustom,
  asIds,
  asTable,
  asValue,
  type SchemaKind,
} from './merge/schema'
export { jsonPatch, type JsonPatchOperation } from './patches/jsonPatch'
export { selectChangesBetween } from './patches/selectChangesBetween'
export { exportHistory, type ExportOptions } from './persistence/transfer/exportHistory'
export {
  importHistory,
  type ImportOptions,
  type ValidateState,
} from './persistence/transfer/importHistory'
export { persistHistory, type Persistence } from './persistence/storage/persistHistory'
export type { HistoryStorage, PersistOptions } from './persistence/storage/persistOptions'
export {
  beginTransaction,
  breakMerge,
  cancelTransaction,
  clearHistory,
  commitTransaction,
  effectFailed,
  jump,
  markSaved,
  pauseRecording,
  redo,
  resumeRecording,
  revert,
  setActiveScope,
  setLimit,
  toggleUndo,
  undo,
  undoEntry,
} from './store/actions/creators'
export { saveWith } from './store/actions/saveWith'
export { withHistory } from './store/actions/withHistory'
export { undoHistory } from './store/enhancer/undoHistory'
export type { DropEvent } from './store/events/drops'
export type { HistoryEvent } from './store/events/events'
export { subscribeToHistory } from './store/events/subscribeToHistory'
export { forReduxPersist } from './store/forReduxPersist'
export { mergeChanges, type MergeChangesOptions } from './store/mergeChanges'
export type { HistoryOverrides } from './store/meta'
export { command } from './store/options/command'
export type {
  Command,
  CommandFactory,
  CommandRule,
  EffectStep,
  Matched,
  Matcher,
  MergeOptions,
} from './store/options/command'
export type { ScopeOptions, UndoHistoryOptions } from './store/options/options'
export type { HistoryPlugin } from './store/options/plugin'
export { selectActiveScope, selectScopes } from './store/selectors/scopes'
export { selectChanges } from './store/selectors/selectChanges'
export { selectEntries, selectUndoEntry, type EntryRange } from './store/selectors/selectEntries'
export { selectStateAt } from './store/selectors/selectStateAt'
export {
  selectCanRedo,
  selectCanUndo,
  selectIsDirty,
  selectIsPaused,
  selectRedoLabel,
  selectStatus,
  selectUndoLabel,
} from './store/selectors/status'
export { HistoryFormatError, type FormatProblem } from './store/stored/HistoryFormatError'
export { transaction } from './store/transactions/transaction'
export type {
  ClearOptions,
  EffectFailure,
  HistoryAction,
  HistoryActionCreator,
  HistoryChange,
  HistoryDispatch,
  HistoryEntry,
  HistoryStatus,
  HistoryStore,
  HistoryThunk,
  RevertOptions,
  ScopeOption,
  TransactionDispatch,
  Unwrapped,
} from './store/types'
