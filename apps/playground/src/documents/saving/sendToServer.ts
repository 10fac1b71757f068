import type { EffectStep } from '@backstitch/core'
import { patchDocument } from '../../server/api'
import { selectDocument } from '../documentAddress'
import { selectTabs, tabChanged, type Workspace } from '../workspaceSlice'

type State = { workspace: Workspace }

/**
 * The `effect` for every command of a synced kind. It sends the document as the server last had it
 * from us and as it is after the step, so one function serves for do, undo and redo, and a step is
 * one request: all or nothing.
 */
export async function sendToServer(step: EffectStep): Promise<void> {
  const { dispatch } = step
  const [previousState, state] = [step.previousState as State, step.state as State]
  for (const tab of selectTabs(step.getState() as State)) {
    const [from, to] = [selectDocument(previousState, tab), selectDocument(state, tab)]
    if (!from || !to || from === to || !tab.serverId || !tab.sent) continue
    const after = { content: to.content, pageSetup: to.pageSetup }
    // #region send
    // If this throws, Backstitch takes the step back.
    await dispatch(patchDocument(tab.serverId, { before: tab.sent, after })).unwrap()
    // #endregion
    dispatch(tabChanged({ id: tab.id, sent: after }))
  }
}
