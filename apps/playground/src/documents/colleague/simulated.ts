/* A colleague who works in this window. Their edits come in as those of another window do. */
import { nanoid, type UnknownAction } from '@reduxjs/toolkit'
import type { AppThunk } from '../../app/store'
import { mayPass, patchDocument } from '../../server/api'
import { notifyFailure } from '../../ui/notify'
import { selectDocument, type DocumentAddress } from '../documentAddress'
import { bodyOf } from '../files/documentFile'
import { isSynced, kindOf } from '../kinds'
import { selectShift, shiftChanged } from '../presence/activitySlice'
import { selectTab } from '../workspaceSlice'
import { receiveEdit } from './receiveEdit'
import { refreshDocument } from './refreshDocument'

const TURNS = 8
const TURN_REST_MS = 3000
const RETRY_REST_MS = 1000

const rest = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds))

/**
 * Has the colleague dispatch one of a kind's ordinary actions. A synced document gets the edit from
 * the server, and any other at once. Resolves when it shows, or has been reported as failed.
 */
export const editAsColleague =
  (address: DocumentAddress, action: UnknownAction): AppThunk<Promise<void>> =>
  async (dispatch, getState) => {
    const tab = selectTab(getState(), address.id)
    const document = selectDocument(getState(), address)
    if (!tab || !document) return
    const { content } = kindOf(tab).reducer(document, action)
    if (content === document.content) return
    const before = bodyOf(document)
    const after = { ...before, content }
    const { kind, id, serverId } = tab
    if (!isSynced(tab) || !serverId) return dispatch(receiveEdit(tab, after))
    try {
      await dispatch(patchDocument(serverId, { before, after }, nanoid())).unwrap()
    } catch (error) {
      return notifyFailure('Your colleague’s edit did not reach the server', error)
    }
    const refresh = () => dispatch(refreshDocument({ kind, id, serverId })).unwrap()
    while (await refresh().then(() => false, mayPass)) await rest(RETRY_REST_MS)
  }

export const takeColleagueTurn =
  (address: DocumentAddress): AppThunk<Promise<void>> =>
  async (dispatch, getState) => {
    const document = selectDocument(getState(), address)
    if (!document) return
    await dispatch(editAsColleague(address, kindOf(address).colleague.nextEdit(document.content)))
  }

/** Has the colleague take turns until they are stopped, or have taken their last. */
export const startColleague =
  ({ kind, id }: DocumentAddress): AppThunk<Promise<void>> =>
  async (dispatch, getState) => {
    const shift = { kind, id }
    const goesOn = () => selectShift(getState()) === shift
    dispatch(shiftChanged(shift))
    for (let turn = 0; turn < TURNS && goesOn(); turn++) {
      await dispatch(takeColleagueTurn(shift))
      await rest(TURN_REST_MS)
    }
    if (goesOn()) dispatch(stopColleague())
  }

export const stopColleague = () => shiftChanged(null)
