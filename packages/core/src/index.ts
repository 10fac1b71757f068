export { baseUndoHistory } from './baseUndoHistory'
export { createLogbook } from './extras/logbook/createLogbook'
export type { Logbook, LogbookLine, LogbookOptions } from './extras/logbook/createLogbook'
export { formatHistory } from './extras/logbook/formatHistory'
export { parseMacro, type Macro } from './extras/macros/macro'
export { playMacro, type PlayOptions } from './extras/macros/playMacro'
export { recordMacro, type MacroRecording, type RecordOptions } from './extras/macros/recordMacro'
export { mergeChanges, type MergeChangesOptions } from './extras/mergeChanges/mergeChanges'
export { jsonPatch, type JsonPatchOperation } from './extras/patches/jsonPatch'
export { selectChanges, selectChangesBetween } from './extras/patches/selectChanges'
export { command } from './options/command'
export type {
  Command,
  CommandFactory,
  CommandRule,
  EffectStep,
  Matched,
  Matcher,
  MergeOptions,
} from './options/command'
export type { HistoryPlugin, ScopeOptions, UndoHistoryOptions } from './options/options'
export { branches, switchBranch, type BranchesOptions } from './plugins/branches/branches'
export { selectBranches, type Branch } from './plugins/branches/selectBranches'
export { selectStateAtBranch } from './plugins/branches/selectStateAtBranch'
export { byteLimit } from './plugins/byteLimit/byteLimit'
export {
  checkpoint,
  discardSince,
  jumpToCheckpoint,
  removeCheckpoint,
  squashSince,
  type CheckpointOptions,
} from './plugins/checkpoints/actions'
export { checkpoints } from './plugins/checkpoints/checkpoints'
export { selectCheckpoints, type Checkpoint } from './plugins/checkpoints/selectCheckpoints'
export { collaboration } from './plugins/collaboration/collaboration'
export { pauseRecording, resumeRecording, selectIsPaused } from './plugins/collaboration/pause'
export { diffs } from './plugins/diffs/diffs'
export { effectFailed, effects } from './plugins/effects/effects'
export { flushEffects, runEffects } from './plugins/effects/running/runEffects'
export type { RunEffectsOptions } from './plugins/effects/running/runEffects'
export { selectPendingCalls, type PendingCall } from './plugins/effects/selectPendingCalls'
export { forReduxPersist } from './plugins/integrations/forReduxPersist'
export { integrations } from './plugins/integrations/integrations'
export { lateWork } from './plugins/lateWork/lateWork'
export { linkedScopes } from './plugins/linkedScopes/linkedScopes'
export { persistence } from './plugins/persistence/persistence'
export { persistHistory, type Persistence } from './plugins/persistence/storage/persistHistory'
export type { HistoryStorage, PersistOptions } from './plugins/persistence/storage/persistOptions'
export { exportHistory, type ExportOptions } from './plugins/persistence/transfer/exportHistory'
export { importHistory } from './plugins/persistence/transfer/importHistory'
export type { ImportOptions, ValidateState } from './plugins/persistence/transfer/importHistory'
export { asCaret } from './plugins/restorePaths/carets'
export { restorePaths } from './plugins/restorePaths/restorePaths'
export { revert, reverts, undoEntry } from './plugins/reverts/reverts'
export { scopes, selectScopes, setActiveScope } from './plugins/scopes/scopes'
export {
  beginTransaction,
  cancelTransaction,
  commitTransaction,
} from './plugins/transactions/actions'
export { transaction } from './plugins/transactions/transaction'
export { transactions } from './plugins/transactions/transactions'
export { undoHistory } from './preset'
export { asCells, asCounter, asCustom, asIds, asTable, asValue } from './rebase/schema'
export type { SchemaKind } from './rebase/schema'
export {
  breakMerge,
  clearHistory,
  jump,
  markSaved,
  redo,
  setLimit,
  toggleUndo,
  undo,
} from './redux/actions/creators'
export { runWithHistory } from './redux/actions/runWithHistory'
export { saveWith } from './redux/actions/saveWith'
export { withHistory } from './redux/meta'
export type { DropEvent } from './redux/events/drops'
export type { HistoryEvent } from './redux/events/events'
export { subscribeToHistory } from './redux/events/subscribeToHistory'
export type { HistoryOverrides } from './redux/meta'
export { selectEntries, selectUndoEntry, type EntryRange } from './redux/selectors/selectEntries'
export { selectHasPlugin } from './redux/selectors/selectHasPlugin'
export { selectStateAt } from './redux/selectors/selectStateAt'
export {
  selectActiveScope,
  selectCanRedo,
  selectCanUndo,
  selectIsDirty,
  selectRedoLabel,
  selectStatus,
  selectUndoLabel,
} from './redux/selectors/status'
export type { HistoryConflict } from './support/conflict'
export { HistoryFormatError, type FormatProblem } from './support/storedJson'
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
} from './types'
