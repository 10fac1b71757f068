import { useSyncExternalStore } from 'react'
import { useAppSelector } from '../app/hooks'
import { selectRecent, selectTabs } from '../documents/workspaceSlice'
import { requestLog } from './requestLog'

const STATUS_NAMES: Record<number, string> = {
  200: 'OK',
  204: 'OK',
  205: 'Merged',
  403: 'Refused',
  404: 'Not found',
  409: 'Conflict',
  412: 'Stale',
}

export function RequestList() {
  const requests = useSyncExternalStore(requestLog.subscribe, requestLog.get)
  const known = [...useAppSelector(selectTabs), ...useAppSelector(selectRecent)]
  const titleOf = (id: string) => known.find(({ serverId }) => serverId === id)?.title ?? id

  return (
    <div className="server-requests" role="region" aria-label="Requests" tabIndex={0}>
      {requests.length === 0 && <p className="muted">No requests yet. Save, or tick a task.</p>}
      <ol>
        {requests.map(({ key, method, documentId, status }) => (
          <li key={key}>
            <code>{method}</code>{' '}
            <span className="truncate">{documentId ? titleOf(documentId) : 'All documents'}</span>{' '}
            <span className={status && status >= 400 ? 'error' : 'muted'}>
              {status ? `${status} ${STATUS_NAMES[status] ?? 'Failed'}` : 'Waiting…'}
            </span>
          </li>
        ))}
      </ol>
    </div>
  )
}
