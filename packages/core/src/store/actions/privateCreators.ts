// The actions that the library's own thunks and features dispatch.
import { createAction } from '@reduxjs/toolkit'
import type { HistoryActionCreator } from '../types'

type Creator<Name extends string, Payload> = HistoryActionCreator<Name, [payload: Payload], Payload>

interface Started {
  transaction: { id: number; label: string }
}

interface Ended {
  id: number
}

interface Save {
  save: number
  scope: string
}

interface Settled {
  count: number
  scope: string
}

interface TakenBack {
  scope: string
  /** The number of effects that are left. */
  waiting: number
}

interface Import {
  scopes: string[]
  source: ImportSource | undefined
}

/** What an `importHistory` was called with, so that the action can be read again after JSON. */
export interface ImportSource {
  text: string
  scope?: string | undefined
  keepState?: boolean | undefined
}

function asPayload<Payload>(payload: Payload): { payload: Payload } {
  return { payload }
}

export const transactionStarted: Creator<'transactionStarted', Started> =
  /* @__PURE__ */ createAction('undoHistory/transactionStarted', asPayload<Started>)

export const transactionCommitted: Creator<'transactionCommitted', Ended> =
  /* @__PURE__ */ createAction('undoHistory/transactionCommitted', asPayload<Ended>)

export const transactionRolledBack: Creator<'transactionRolledBack', Ended> =
  /* @__PURE__ */ createAction('undoHistory/transactionRolledBack', asPayload<Ended>)

export const saveStarted: Creator<'saveStarted', Save> = /* @__PURE__ */ createAction(
  'undoHistory/saveStarted',
  asPayload<Save>,
)

export const saveFinished: Creator<'saveFinished', Save> = /* @__PURE__ */ createAction(
  'undoHistory/saveFinished',
  asPayload<Save>,
)

export const saveFailed: Creator<'saveFailed', Save> = /* @__PURE__ */ createAction(
  'undoHistory/saveFailed',
  asPayload<Save>,
)

export const effectsSettled: Creator<'effectsSettled', Settled> = /* @__PURE__ */ createAction(
  'undoHistory/effectsSettled',
  asPayload<Settled>,
)

export const effectTakenBack: Creator<'effectTakenBack', TakenBack> = /* @__PURE__ */ createAction(
  'undoHistory/effectTakenBack',
  asPayload<TakenBack>,
)

export const historyImported: Creator<'import', Import> = /* @__PURE__ */ createAction(
  'undoHistory/import',
  asPayload<Import>,
)
