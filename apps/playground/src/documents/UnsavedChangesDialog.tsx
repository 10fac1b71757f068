import { Button } from '../ui/Button'
import { Dialog } from '../ui/Dialog'

export type Answer = 'save' | 'discard' | 'cancel'

interface Props {
  title: string
  before: 'closing' | 'reverting'
  onAnswer(answer: Answer): void
}

export function UnsavedChangesDialog({ title, before, onAnswer }: Props) {
  return (
    <Dialog
      title={`Save “${title}” before ${before}?`}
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
      <p className="muted">If you don’t save, the changes since the last save are lost.</p>
    </Dialog>
  )
}
