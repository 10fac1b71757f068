import { selectEntries, selectStatus, subscribeToHistory } from '@backstitch/core'
import type { HistoryEntry, HistoryEvent } from '@backstitch/core'
import type { Store, UnknownAction } from '@reduxjs/toolkit'
import { addressOfScope, selectDocument } from '../documentAddress'
import { selectActiveTab, type Workspace } from '../workspaceSlice'
import { withOldText } from './fieldEdits'
import { isBlank, recordingStarted, selectRecording, type Recording } from './recordingSlice'
import { stepContinued, stepRedone, stepTaken, stepUndone } from './recordingSlice'

type State = { recording: Recording | null; workspace: Workspace }

/** Keeps the recording, while there is one, in step with the history of its document. */
export function followRecording(store: Store<State>): void {
  subscribeToHistory(store, (event) => {
    const recording = selectRecording(store.getState())
    if (!recording) return
    const { id } = addressOfScope(event.scope)
    const tab = selectActiveTab(store.getState())
    const isFirstEdit = isBlank(recording) && isEdit(event) && tab?.id === id
    if (isFirstEdit) store.dispatch(recordingStarted(tab))
    if (isFirstEdit || recording.tab.id === id) stepsOf(event).forEach(store.dispatch)
  })
}

const isEdit = ({ kind }: HistoryEvent) => kind === 'record' || kind === 'merge'

function stepsOf(event: HistoryEvent): UnknownAction[] {
  const { kind, entry, scope, action, previousState } = event
  const cameToNothing =
    kind === 'merge' && positionIn(event.state, scope) < positionIn(previousState, scope)
  if (kind === 'rollback' || cameToNothing) return stepsRewrittenBy(event)
  if (!entry) return []
  const { time } = entry
  if (isEdit(event)) {
    const { content } = selectDocument(previousState, addressOfScope(scope)) ?? {}
    const actions = [withOldText({ type: action.type, payload: action.payload }, content)]
    return [(kind === 'record' ? stepTaken : stepContinued)({ time, actions })]
  }
  if (kind !== 'revert') return [(kind === 'undo' ? stepUndone : stepRedone)(time)]
  const { entryId } = action.payload as { entryId: number }
  const target = applied(previousState, scope).find(({ id }) => id === entryId)
  return target ? [stepTaken({ time, actions: [], reverts: target.time })] : []
}

/** A refusal or a cancelled drag may take several entries out of the past, or put them back. */
function stepsRewrittenBy({ previousState, state, scope }: HistoryEvent): UnknownAction[] {
  const [before, after] = [applied(previousState, scope), applied(state, scope)]
  const only = (these: HistoryEntry[], those: HistoryEntry[]) =>
    these.filter(({ id }) => !those.some((other) => other.id === id)).map(({ time }) => time)
  return [...only(before, after).map(stepUndone), ...only(after, before).map(stepRedone)]
}

const positionIn = (state: object, scope: string) => selectStatus(state, scope).position

const applied = (state: object, scope: string) =>
  selectEntries(state, scope).slice(0, positionIn(state, scope))
