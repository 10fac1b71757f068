import { selectStatus, setLimit } from '@backstitch/core'
import { scopeOf } from '../documents/documentAddress'
import { kinds } from '../documents/kinds'
import { selectTabs } from '../documents/workspaceSlice'
import { Button } from '../ui/Button'
import { counted } from '../ui/counted'
import { Dialog } from '../ui/Dialog'
import { showDialog } from '../ui/showDialog'
import { preferencesChanged } from './preferencesSlice'
import type { AppThunk } from './store'

/** Sets the limit of every document, open or yet to be opened. */
export const changeUndoLimit =
  (undoLimit: number | null): AppThunk =>
  (dispatch) => {
    dispatch(preferencesChanged({ undoLimit }))
    for (const { id } of kinds) dispatch(setLimit(undoLimit ?? Infinity, { scope: id }))
  }

/** Asks first, if the limit would drop steps. */
export const chooseUndoLimit =
  (undoLimit: number | null): AppThunk<Promise<void>> =>
  async (dispatch, getState) => {
    const losses = selectTabs(getState())
      .map((tab) => {
        const { length } = selectStatus(getState(), scopeOf(tab))
        return { id: tab.id, title: tab.title, steps: length - (undoLimit ?? Infinity) }
      })
      .filter(({ steps }) => steps > 0)
    const agreed =
      losses.length === 0 ||
      (await showDialog<boolean>((close) => <DropStepsDialog losses={losses} onAnswer={close} />))
    if (agreed) dispatch(changeUndoLimit(undoLimit))
  }

interface Props {
  losses: { id: string; title: string; steps: number }[]
  onAnswer(agreed: boolean): void
}

function DropStepsDialog({ losses, onAnswer }: Props) {
  return (
    <Dialog
      title="Drop steps from the history?"
      onClose={() => onAnswer(false)}
      actions={
        <>
          <Button data-autofocus onClick={() => onAnswer(false)}>
            Cancel
          </Button>
          <Button variant="primary" onClick={() => onAnswer(true)}>
            Drop steps
          </Button>
        </>
      }
    >
      <p className="muted">
        The limit holds for every document. These steps could no longer be undone or redone:
      </p>
      <ul>
        {losses.map(({ id, title, steps }) => (
          <li key={id}>
            {counted(steps, 'step')} of “{title}”
          </li>
        ))}
      </ul>
    </Dialog>
  )
}
