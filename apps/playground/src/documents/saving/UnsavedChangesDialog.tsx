import { selectEntries, selectStatus } from '@backstitch/core'
import { useAppSelector } from '../../app/hooks'
import { Button } from '../../ui/Button'
import { Dialog } from '../../ui/Dialog'
import { scopeOf } from '../documentAddress'
import type { Tab } from '../workspaceSlice'

export type Answer = 'save' | 'discard' | 'cancel'

interface Props {
  tab: Tab
  before: 'closing' | 'reverting'
  onAnswer(answer: Answer): void
}

/** Whether a step between the saved point and the present has changed another document too. */
function hasUnsavedMove(state: object, scope: string): boolean {
  const { position, savedPosition } = selectStatus(state, scope)
  const ends = savedPosition === null ? [] : [position, savedPosition].sort((a, b) => a - b)
  const unsaved = selectEntries(state, scope).slice(...ends)
  return unsaved.some(({ linkedScopes }) => linkedScopes)
}

export function UnsavedChangesDialog({ tab, before, onAnswer }: Props) {
  const hasMove = useAppSelector((state) => hasUnsavedMove(state, scopeOf(tab)))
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
        {hasMove && ' Anything that was moved here from another document is then in neither.'}
      </p>
    </Dialog>
  )
}
