import { Button } from '../../ui/Button'
import { Dialog } from '../../ui/Dialog'
import type { Tab } from '../workspaceSlice'

export function DraftsDialog({ tab, onAnswer }: { tab: Tab; onAnswer(discards: boolean): void }) {
  return (
    <Dialog
      title={`Discard unfinished work in “${tab.title}”?`}
      onClose={() => onAnswer(false)}
      actions={
        <>
          <Button onClick={() => onAnswer(true)}>Discard</Button>
          <Button variant="primary" data-autofocus onClick={() => onAnswer(false)}>
            Cancel
          </Button>
        </>
      }
    >
      <p className="muted">
        Something that you have begun to type or draw is not part of the document yet.
      </p>
    </Dialog>
  )
}
