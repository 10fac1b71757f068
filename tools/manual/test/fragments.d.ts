// The app that the TSDoc examples pretend to be part of.
import type * as Core from '@backstitch/core'
import type * as Inspector from '@backstitch/react/inspector'
import type * as Toolkit from '@reduxjs/toolkit'
import type * as React from 'react'

type Creator<Payload> = Toolkit.ActionCreatorWithPayload<Payload>
type Store = ReturnType<typeof Toolkit.configureStore<RootState>>

declare global {
  type RootState = { drawing: object; note: { body: string } }
  type InspectorWords = Inspector.InspectorWords

  const store: Store
  const dispatch: Store['dispatch']
  const state: RootState
  const reducer: Toolkit.Reducer<RootState>
  const rootReducer: Toolkit.Reducer<RootState>
  const enhancers: undefined
  const drawing: Toolkit.Reducer<object>
  const ui: Toolkit.Reducer<object>
  const builder: Toolkit.ActionReducerMapBuilder<{ message: string }>
  const api: { endpoints: { save: { initiate: Toolkit.AsyncThunk<void, object, object> } } }

  const shapeMoved: Creator<{ id: string }>
  const shapeFilled: Creator<{ id: string; fill: string }>
  const shapeDeleted: Creator<string>
  const typed: Creator<string>
  const colleagueEdited: Creator<object>
  const move: { id: string }
  const id: string
  const selectedId: string
  const selection: string[]
  const title: string
  const entry: Core.HistoryEntry
  const macro: Core.Macro
  const lastSynced: RootState['note']
  const incoming: RootState['note']
  const schema: { parse(value: unknown): unknown }
  function retargetTo(id: string): (action: Toolkit.UnknownAction) => Toolkit.UnknownAction
  function toast(message: string): void

  const canvas: HTMLCanvasElement
  const input: HTMLInputElement
  const socket: WebSocket
  const file: File
  const storage: import('redux-persist').Storage
  const Editor: React.FC
  const Toolbar: React.FC
  const Handle: React.FC<Record<'onDragStart' | 'onDragEnd' | 'onDragAbort', () => void>>
}
