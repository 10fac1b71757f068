import type { HistoryChange, HistoryConflict, HistoryEvent } from '@backstitch/core'
import { createContext, useContext, type ReactNode } from 'react'
import { englishWords, type InspectorWords } from './words'

/** A part of the inspector that the `hide` prop can leave out. */
export type InspectorPart =
  /** Picks the history to show, without changing the active scope. */
  | 'scope'
  /** Filters by label or action type. */
  | 'search'
  /** Undoes and redoes as it is dragged. */
  | 'slider'
  /** An entry's first 10 commands and 30 changes, with values cut at 160 characters. */
  | 'details'
  /** A button that reverts one entry. */
  | 'revert'
  /** The memory that each entry holds, if its scope has `maxBytes`. */
  | 'size'
  /** Sets how many entries are kept. Empty means no limit. */
  | 'limit'
  /** Drops all entries, after asking. */
  | 'clear'
  /** A tab that logs every edit, undo and save. */
  | 'logbook'
  /** A row for each branch. A click switches to it. */
  | 'branches'
  /** A flag on each checkpoint's row. */
  | 'checkpoints'

/**
 * The second argument of the `describePath` prop.
 *
 * Conflicts that get the same words are listed once. Logbook lines from before the inspector
 * mounted keep their paths.
 */
export interface PathContext<State extends object = object> {
  /** Whether an entry changed the path, or an undo had to leave it as someone else set it. */
  kind: 'change' | 'conflict'
  scope: string
  /**
   * The root state at that point. A list may have shifted, so prefer the `item` of `change` or
   * `conflict`.
   */
  state: State
  /** Set if `kind` is `'change'`. */
  change?: HistoryChange | undefined
  /** Set if `kind` is `'conflict'`. */
  conflict?: HistoryConflict | undefined
  /** The event that the conflict belongs to. */
  event?: HistoryEvent<State> | undefined
}

/**
 * The second argument of the `preview` prop: the point that it draws.
 *
 * The preview is as wide as the panel, and is cut off at `--backstitch-preview-height`. Computing a
 * state takes about as long as jumping there.
 */
export interface PreviewPoint<State extends object = object> {
  scope: string
  /** The number of entries that are applied there. */
  position: number
  /** The branch's id, if the point is the end of a branch. */
  branch?: number | undefined
  /**
   * Computes the root state to compare this one with: the state before its entry, at its branch's
   * fork, or at the other point of a comparison. At the start it is this state.
   */
  otherState: () => State
}

export interface Settings {
  words: Required<InspectorWords>
  shows: (part: InspectorPart) => boolean
  describePath?: ((path: string, context: PathContext) => string | undefined) | undefined
  preview?: ((state: object, point: PreviewPoint) => ReactNode) | undefined
  canCompare?: boolean | undefined
}

export const SettingsContext = createContext<Settings>({ words: englishWords, shows: () => true })

export function useSettings(): Settings {
  return useContext(SettingsContext)
}
