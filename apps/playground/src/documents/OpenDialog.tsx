import { File } from 'lucide-react'
import type { AppThunk } from '../app/store'
import { api } from '../server/api'
import type { DocumentSummary } from '../server/protocol'
import { Button } from '../ui/Button'
import { Dialog } from '../ui/Dialog'
import { messageOf } from '../ui/notify'
import { showDialog } from '../ui/showDialog'
import { kinds } from './kinds'
import { openDocument } from './opening'

const dateFormat = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' })

export const chooseDocument = (): AppThunk<Promise<void>> => async (dispatch) => {
  const chosen = await showDialog<DocumentSummary | null>((close) => <OpenDialog onClose={close} />)
  if (chosen) await dispatch(openDocument(chosen.id, chosen.title))
}

function OpenDialog({ onClose }: { onClose(chosen: DocumentSummary | null): void }) {
  const { data, error, isFetching, refetch } = api.useListDocumentsQuery(undefined, {
    refetchOnMountOrArgChange: true,
  })
  const failed = error && !isFetching
  return (
    <Dialog
      title="Open"
      onClose={() => onClose(null)}
      actions={
        <>
          {failed && <Button onClick={refetch}>Retry</Button>}
          <Button onClick={() => onClose(null)}>Cancel</Button>
        </>
      }
    >
      {isFetching && <p role="status">Asking the server…</p>}
      {failed && (
        <p role="alert" className="error">
          {messageOf(error)}
        </p>
      )}
      {data?.length === 0 && <p className="muted">No document has been saved yet.</p>}
      <ul className="document-list">
        {data?.map((summary, index) => {
          const kind = kinds.find(({ id }) => id === summary.kind)
          const { icon: Icon, name } = kind ?? { icon: File, name: summary.kind }
          return (
            <li key={summary.id}>
              <Button variant="quiet" autoFocus={index === 0} onClick={() => onClose(summary)}>
                <Icon size={16} role="img" aria-label={name} />
                <span className="truncate">{summary.title}</span>
                <span className="muted">{dateFormat.format(summary.savedAt)}</span>
              </Button>
            </li>
          )
        })}
      </ul>
    </Dialog>
  )
}
