import type { EffectStep } from '@backstitch/core'
import type { ThunkAction, UnknownAction } from '@reduxjs/toolkit'
import { addressedTo, addressOf, type DocumentAddress } from '../documentAddress'
import { refusalCleared, refusalKept, selectTab, type Workspace } from '../workspaceSlice'
import { sendToServer } from './sendToServer'

/**
 * The effect of a command that holds typed text. A refusal takes the edit back, so the action is
 * kept for another try, until a later one with the same key gets through.
 */
export const sendOrKeep =
  <Payload>(keyOf: (payload: Payload) => string) =>
  async (step: EffectStep): Promise<void> => {
    const { action, direction, dispatch } = step
    const id = addressOf(action)?.id
    if (direction !== 'do' || !id) return sendToServer(step)
    const key = keyOf(action.payload as Payload)
    try {
      await sendToServer(step)
      dispatch(refusalCleared({ id, key }))
    } catch (error) {
      dispatch(refusalKept({ id, key, action: { type: action.type, payload: action.payload } }))
      throw error
    }
  }

export const retryRefused =
  (
    address: DocumentAddress,
    key: string,
  ): ThunkAction<void, { workspace: Workspace }, undefined, UnknownAction> =>
  (dispatch, getState) => {
    const action = selectTab(getState(), address.id)?.refused?.[key]
    dispatch(refusalCleared({ id: address.id, key }))
    if (action) dispatch(addressedTo(address, action))
  }
