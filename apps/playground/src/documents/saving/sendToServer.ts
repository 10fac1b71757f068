import type { EffectStep } from '@backstitch/core'
import { mayPass, patchDocument } from '../../server/api'
import { addressOfScope, selectDocument } from '../documentAddress'
import { selectTab, type Workspace } from '../workspaceSlice'

const FIRST_WAIT_MS = 250
const LONGEST_WAIT_MS = 4000

/**
 * The `effect` for every command of a synced kind. It sends the document as it was before the step
 * and after it, so one function serves for do, undo and redo, and a step is one request.
 */
export async function sendToServer(step: EffectStep): Promise<void> {
  const { dispatch, key } = step
  const address = addressOfScope(step.scope)
  const serverId = selectTab(step.getState() as { workspace: Workspace }, address.id)?.serverId
  const [before, after] = [step.previousState, step.state].map((state) => {
    const document = selectDocument(state as object, address)
    return document && { content: document.content, pageSetup: document.pageSetup }
  })
  if (!serverId || !before || !after) return
  // #region send
  // If the server refuses, this throws, and Backstitch takes the step back.
  await dispatch(patchDocument(serverId, { before, after }, key)).unwrap()
  // #endregion
}

// #region retry
/** For `runEffects`. An outage is no refusal: the call is made again, and later ones wait. */
export const retry = (error: unknown, attempt: number): number | false =>
  mayPass(error) && Math.min(FIRST_WAIT_MS * 2 ** (attempt - 1), LONGEST_WAIT_MS)
// #endregion
