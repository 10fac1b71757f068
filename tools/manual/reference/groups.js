// The reference's groups, in order. Each public name is in exactly one.

const GROUPS = [
  {
    title: 'Set up the store',
    intro: 'See [Choosing a set-up](set-ups.md). The other plugins are listed with their jobs.',
    names: `undoHistory baseUndoHistory diffs byteLimit restorePaths integrations forReduxPersist
      selectHasPlugin UndoHistoryOptions HistoryPlugin HistoryStore`,
  },
  {
    title: 'Undo and redo',
    intro: `| Use | When |
| - | - |
| \`undo\` | The user presses Undo or Ctrl+Z. It undoes the newest entry, which can then be redone. |
| \`undoEntry(id)\` | A toast's button must undo one known edit. It acts as \`undo\` if that entry is still the newest, and as \`revert\` otherwise. |
| \`revert(id)\` | The user picks an old entry, and wants to keep the later ones. It adds a new entry that reverses the old one. |
| \`toggleUndo\` | A second Ctrl+Z should redo what the first undid, as in single-level undo. |
| \`jump(position)\` | The user picks a point in the history. It undoes or redoes every entry on the way. |`,
    names: `undo redo undoEntry revert toggleUndo jump clearHistory setLimit reverts RevertOptions
      ClearOptions HistoryAction HistoryActionCreator`,
  },
  {
    title: 'Control what is recorded',
    intro: 'See [Rules](guide.md#rules).',
    names: `command withHistory runWithHistory breakMerge pauseRecording resumeRecording
      selectIsPaused CommandRule MergeOptions HistoryOverrides Command CommandFactory Matcher Matched`,
  },
  {
    title: 'Read the history',
    intro: 'Selectors take the root state, and default to the active scope.',
    names: `selectStatus selectCanUndo selectCanRedo selectUndoLabel selectRedoLabel selectEntries
      selectUndoEntry selectChanges selectChangesBetween selectStateAt subscribeToHistory
      HistoryStatus HistoryEntry EntryRange HistoryChange HistoryEvent DropEvent`,
  },
  {
    title: 'Track unsaved changes',
    intro: 'See the [guide](guide.md#track-unsaved-changes).',
    names: 'selectIsDirty markSaved saveWith',
  },
  {
    title: 'Build a React UI',
    intro: 'See [React hooks](hooks.md).',
    names: `useUndo useUndoShortcuts useUndoField useDirty useUnsavedChangesPrompt useGestureProps
      useTransaction useHistoryEntries useHistoryEvent HistoryProvider useHistoryStore UndoControls
      UndoShortcutOptions ShortcutTarget ShortcutLabels UndoFieldProps DirtyControls GestureProps
      TransactionControls EntryControls HistoryEventOptions HistoryProviderProps`,
  },
  {
    title: 'Work without a Redux store',
    intro: 'See [useReducer and zustand](other-stores.md).',
    names: 'useUndoableReducer undoable UndoableDispatch UndoableHistory',
  },
  {
    title: 'Group actions into one step',
    intro: 'See [Transactions](transactions-and-scopes.md#transactions).',
    names: `transaction beginTransaction commitTransaction cancelTransaction transactions
      TransactionDispatch HistoryDispatch HistoryThunk Unwrapped`,
  },
  {
    title: 'Keep a history per document',
    intro: 'See [Scopes](transactions-and-scopes.md#scopes).',
    names: `setActiveScope selectActiveScope selectScopes HistoryScope useHistoryScope scopes
      linkedScopes ScopeOptions ScopeOption HistoryScopeProps`,
  },
  {
    title: 'Resolve conflicts',
    intro: 'See [Who wins a conflict](conflicts.md) and [Conflict options](merge-options.md).',
    names: `asValue asCounter asCells asIds asTable asCaret asCustom mergeChanges collaboration
      HistoryConflict SchemaKind MergeChangesOptions`,
  },
  {
    title: 'Talk to a server',
    intro: 'See [Effects](effects.md) and [Undo with a server](server.md).',
    names: `runEffects flushEffects effectFailed selectPendingCalls jsonPatch effects lateWork
      EffectStep RunEffectsOptions EffectFailure PendingCall JsonPatchOperation`,
  },
  {
    title: 'Store the history',
    intro: 'See [Storing the history](saved-history.md).',
    names: `persistHistory exportHistory importHistory persistence HistoryFormatError FormatProblem
      PersistOptions Persistence HistoryStorage ValidateState ExportOptions ImportOptions`,
  },
  {
    title: 'Use checkpoints and branches',
    intro: 'See [Checkpoints and branches](checkpoints-and-branches.md).',
    names: `checkpoint jumpToCheckpoint squashSince discardSince removeCheckpoint selectCheckpoints
      useCheckpoints checkpoints switchBranch selectBranches selectStateAtBranch useBranches branches
      Checkpoint CheckpointOptions CheckpointControls Branch BranchesOptions BranchControls`,
  },
  {
    title: 'Record macros',
    intro: 'See [Macros](macros.md).',
    names: 'recordMacro playMacro parseMacro Macro MacroRecording RecordOptions PlayOptions',
  },
  {
    title: 'Inspect and debug',
    intro: 'See [The history inspector](inspector.md) and [Troubleshooting](troubleshooting.md).',
    names: `HistoryInspector englishWords formatHistory createLogbook HistoryInspectorProps
      InspectorPart PreviewPoint PathContext OtherEdit InspectorWords Logbook LogbookOptions
      LogbookLine`,
  },
]

/** Gives each group its `members`, which are those of `exported` that it names. */
export function inGroups(exported) {
  const left = new Map(exported.map((member) => [member.name, member]))
  function take(name) {
    const member = left.get(name)
    if (!left.delete(name)) throw new Error(`${name} is not exported, or is in two groups.`)
    return member
  }
  const groups = GROUPS.map((group) => ({ ...group, members: group.names.split(/\s+/).map(take) }))
  if (left.size > 0) throw new Error(`Add to a group in groups.js: ${[...left.keys()].join(', ')}`)
  return groups
}
