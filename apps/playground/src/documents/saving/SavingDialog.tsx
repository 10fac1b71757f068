import { selectStatus } from '@backstitch/core'
import { useEffect } from 'react'
import { useAppSelector } from '../../app/hooks'
import { Button } from '../../ui/Button'
import { Dialog } from '../../ui/Dialog'
import { scopeOf } from '../documentAddress'
import { selectIsSaving } from '../selectors'
import type { Tab } from '../workspaceSlice'

/** Stays open until the server has answered every request for the document, or the user cancels. */
export function SavingDialog({ tab, onClose }: { tab: Tab; onClose(answered: boolean): void }) {
  const isSaving = useAppSelector((state) => selectIsSaving(state, tab.id))
  const isRetrying = useAppSelector((state) => selectStatus(state, scopeOf(tab)).isRetrying)

  useEffect(() => {
    // Closing renders at once, which React does not allow within an effect.
    if (!isSaving) queueMicrotask(() => onClose(true))
  }, [isSaving, onClose])

  return (
    <Dialog
      title={`Saving “${tab.title}”…`}
      onClose={() => onClose(false)}
      actions={<Button onClick={() => onClose(false)}>Cancel</Button>}
    >
      <p className="muted">
        {isRetrying
          ? 'The server cannot be reached. The document closes once your last changes have got through.'
          : 'Your last changes are on their way to the server. If it refuses one, the document stays open.'}
      </p>
    </Dialog>
  )
}
