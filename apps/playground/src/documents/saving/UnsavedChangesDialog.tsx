import { Button } from '../../ui/Button'
import { Dialog } from '../../ui/Dialog'
import type { Tab } from '../workspaceSlice'

export type Answer = 'save' | 'discard' | 'cancel'

interface Props {
  tab: Tab
  before: 'closing' | 'reverting'
  onAnswer(answer: Answer): void
}

export function UnsavedChangesDialog({ tab, before, onAnswer }: Props) {
  return (
    <Dialog
      title={`Save “${tab.title}” before ${before}?`}
      onClose={() => onAnswer('cancel')}
      onSubmit={() => onAnswer('save')}
      actions={
        <>
          <Button onClick={() => onAnswer('discard')}>Don’t save</Button>
          <Button onClick={() => onAnswer('cancel')}>Cancel</Button>
          <Button variant="primary" type="submit" data-autofocus>
            Save
          </Button>
        </>
      }
    >
      <p className="muted">
        {tab.shared
          ? 'If you don’t save, you leave the shared document. The changes since the last save stay in your colleague’s window, if that is still open.'
          : 'If you don’t save, the changes since the last save are lost.'}
      </p>
    </Dialog>
  )
}
