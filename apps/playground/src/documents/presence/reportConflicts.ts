import { subscribeToHistory } from '@backstitch/core'
import type { Store } from '@reduxjs/toolkit'
import { notify } from '../../ui/notify'
import { describePath } from './describePath'

const MOST_CONFLICTS = 3

/** Tells the user when a step meets a later edit. */
export function reportConflicts(store: Store): void {
  subscribeToHistory(store, (event) => {
    const { kind, scope, conflicts } = event
    if (kind === 'rollback' || conflicts.length === 0) return
    const context = { kind: 'conflict', scope, state: event.state } as const
    const lines = new Set(conflicts.map((path) => describePath(path, context) ?? path))
    notify('A later change was kept', [...lines].slice(0, MOST_CONFLICTS).join('. ') + '.')
  })
}
