import type { HistoryConflict, HistoryEvent } from '@backstitch/core'
import type { ReactElement } from 'react'
import { useSettings } from './settings'
import { ShortList } from './ShortList'

export interface Conflict {
  path: string
  /** The root state that the path was found in, unless that is no longer known. */
  state: object | undefined
  conflict?: HistoryConflict
  event?: HistoryEvent
}

export function conflictsOf(event: HistoryEvent): Conflict[] {
  return event.conflictDetails.map((conflict) => ({
    path: conflict.path,
    state: event.state,
    conflict,
    event,
  }))
}

interface ConflictsProps {
  scope: string
  conflicts: readonly Conflict[]
}

/** In the app's words where it has some. A shape's `x` and `y` may well read the same: that is one line. */
export function Conflicts({ scope, conflicts }: ConflictsProps): ReactElement {
  const { words, describePath } = useSettings()
  const lines = new Map<string, { path: string; text: string | undefined }>()
  for (const { path, state, conflict, event } of conflicts) {
    const text = state && describePath?.(path, { kind: 'conflict', scope, state, conflict, event })
    lines.set(text ?? path, { path, text })
  }
  return (
    <>
      <p>{words.conflicts}</p>
      <ShortList items={[...lines.values()]} max={4}>
        {({ path, text }) => text ?? <code>{path}</code>}
      </ShortList>
    </>
  )
}
