import type { UnknownAction } from '@reduxjs/toolkit'
import { X } from 'lucide-react'
import { useAppDispatch, useAppSelector } from '../app/hooks'
import { retryRefused } from '../documents/saving/sendOrKeep'
import { useDocumentAddress } from '../documents/useDocument'
import { refusalCleared, selectTab } from '../documents/workspaceSlice'
import { Button, IconButton } from '../ui/Button'
import { added, renamed } from './tasksSlice'

function typedIn(action: UnknownAction): string {
  if (added.match(action)) return action.payload.tasks.map(({ title }) => title).join(', ')
  return renamed.match(action) ? action.payload.title : ''
}

/** What was typed for edits that the server refused. */
export function RefusedEdits() {
  const dispatch = useAppDispatch()
  const address = useDocumentAddress()
  const { id } = address
  const refused = useAppSelector((state) => selectTab(state, id)?.refused)

  return Object.entries(refused ?? {}).map(([key, action]) => (
    <div key={key} className="refused-edit" role="group" aria-label="Refused edit">
      <span>
        <strong className="error">Not saved:</strong> {typedIn(action)}
      </span>
      <Button onClick={() => dispatch(retryRefused(address, key))}>Retry</Button>
      <IconButton icon={X} label="Discard" onClick={() => dispatch(refusalCleared({ id, key }))} />
    </div>
  ))
}
