import { selectBranches, selectStatus, setLimit } from '@backstitch/core'
import { scopeOf } from '../documents/documentAddress'
import { kinds } from '../documents/kinds'
import { selectTabs, type Tab } from '../documents/workspaceSlice'
import { Button } from '../ui/Button'
import { counted } from '../ui/counted'
import { Dialog } from '../ui/Dialog'
import { showDialog } from '../ui/showDialog'
import { preferencesChanged } from './preferencesSlice'
import type { AppThunk, RootState } from './store'

/** Sets the limit of every document, open or yet to be opened. */
export const changeUndoLimit =
  (undoLimit: number | null): AppThunk =>
  (dispatch) => {
    dispatch(preferencesChanged({ undoLimit }))
    for (const { id } of kinds) dispatch(setLimit(undoLimit ?? Infinity, { scope: id }))
  }

/** What a new limit would cost one document, in words. A branch is cut with its fork, or if long. */
function lossesOf(state: RootState, tab: Tab, limit: number): string[] {
  const status = selectStatus(state, scopeOf(tab))
  if (limit >= status.limit) return []
  const steps = status.length - limit
  const cutsBranches = selectBranches(state, scopeOf(tab)).some(
    ({ position, entries }) => steps > 0 || position + entries.length > limit,
  )
  return [
    ...(steps > 0 ? [`${counted(steps, 'step')} of “${tab.title}”`] : []),
    ...(cutsBranches ? [`Possibly steps on the branches of “${tab.title}”`] : []),
  ]
}

/** Asks first, if the limit would drop steps. */
export const chooseUndoLimit =
  (undoLimit: number | null): AppThunk<Promise<void>> =>
  async (dispatch, getState) => {
    const losses = selectTabs(getState()).flatMap((tab) =>
      lossesOf(getState(), tab, undoLimit ?? Infinity),
    )
    const agreed =
      losses.length === 0 ||
      (await showDialog<boolean>((close) => <DropStepsDialog losses={losses} onAnswer={close} />))
    if (agreed) dispatch(changeUndoLimit(undoLimit))
  }

interface Props {
  losses: string[]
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
        {losses.map((loss, index) => (
          <li key={index}>{loss}</li>
        ))}
      </ul>
    </Dialog>
  )
}
