import type { HistoryChange, HistoryConflict, HistoryEvent } from '@backstitch/core'
import { createContext, useContext, type ReactNode } from 'react'
import { englishWords, type InspectorWords } from './words'

/** A part of the inspector that the `hide` prop can leave out. */
export type InspectorPart =
  | 'scope'
  | 'search'
  | 'slider'
  | 'details'
  | 'revert'
  | 'size'
  | 'limit'
  | 'clear'
  | 'logbook'
  | 'branches'
  | 'checkpoints'

/** What the `describePath` prop is told about a path. */
export interface PathContext<State extends object = object> {
  /** Whether an entry changed the path, or an undo had to leave it as someone else set it. */
  kind: 'change' | 'conflict'
  scope: string
  /** The root state at that point. A list may have shifted, so prefer the `item` of the next two. */
  state: State
  /** Is there if `kind` is `'change'`. */
  change?: HistoryChange | undefined
  /** Is there if `kind` is `'conflict'`. */
  conflict?: HistoryConflict | undefined
  /** The event that the conflict is one of. */
  event?: HistoryEvent<State> | undefined
}

/** What the `preview` prop is told about the point that it draws. */
export interface PreviewPoint<State extends object = object> {
  scope: string
  /** The number of entries that are applied there. */
  position: number
  /** The id of the branch whose tip this is, if the point is not on the line of the present. */
  branch?: number | undefined
  /**
   * Works out the root state to tell this one from: that before its entry, at its branch's fork, or
   * at the other point of a comparison. At the start it is this state.
   */
  otherState: () => State
}

export interface Settings {
  words: InspectorWords
  shows: (part: InspectorPart) => boolean
  describePath?: ((path: string, context: PathContext) => string | undefined) | undefined
  preview?: ((state: object, point: PreviewPoint) => ReactNode) | undefined
  canCompare?: boolean | undefined
}

export const SettingsContext = createContext<Settings>({ words: englishWords, shows: () => true })

export function useSettings(): Settings {
  return useContext(SettingsContext)
}
