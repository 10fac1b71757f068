import { subscribeToHistory, type HistoryEvent } from '@backstitch/core'
import type { Store } from '@reduxjs/toolkit'
import { notify } from '../../ui/notify'
import { scopeOf } from '../documentAddress'
import { selectActiveTab, selectTabs, type Workspace } from '../workspaceSlice'
import { describeConflicts } from './describeConflicts'

const MOST_SENTENCES = 3

type State = { workspace: Workspace }

/** Tells the user when an undo, redo or revert did anything else than its label says. */
export function reportConflicts(store: Store<State>): void {
  subscribeToHistory(store, (event) => {
    if (event.kind === 'rollback' || (!event.skipped && event.conflicts.length === 0)) return
    notify(headline(event) + elsewhere(event), explanation(event))
  })
}

function headline({ kind, entry, skipped, conflictDetails }: HistoryEvent): string {
  if (!entry) return `Could not ${kind}: ${skipped?.[0]?.label}`
  const done = kind === 'undo' ? 'Undone' : kind === 'redo' ? 'Redone' : 'Done'
  const isWhole = conflictDetails.every(({ reason }) => ['removed', 'reordered'].includes(reason))
  return `${isWhole ? done : `Partly ${done.toLowerCase()}`}: ${entry.label}`
}

/** A step that moved something between documents is taken back in both. */
function elsewhere({ scope, state }: HistoryEvent<State>): string {
  const tab = selectTabs(state).find((each) => scopeOf(each) === scope)
  return tab && tab !== selectActiveTab(state) ? ` (in “${tab.title}”)` : ''
}

function explanation(event: HistoryEvent): string {
  const all = [...new Set(describeConflicts(event).values())]
  const sentences = all.slice(0, MOST_SENTENCES)
  if (all.length === 0) sentences.push('Later changes have left nothing of that step')
  if (all.length > MOST_SENTENCES) sentences.push(`And ${all.length - MOST_SENTENCES} more`)
  if (event.conflictDetails.some(({ reason }) => reason === 'removed')) {
    sentences.push(
      `${event.kind === 'undo' ? 'Redo' : 'Undo'} brings back what was removed, changes and all`,
    )
  }
  return `${sentences.join('. ')}.`
}
