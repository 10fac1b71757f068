import { selectBranches, selectStatus, setLimit, undoHistory } from '@backstitch/core'
import { configureStore, type UnknownAction } from '@reduxjs/toolkit'
import { scopeOf } from '../documents/documentAddress'
import { documentHistory } from '../documents/documentHistory'
import { documentsReducer } from '../documents/documentsReducer'
import { kinds } from '../documents/kinds'
import { selectTabs, type Tab } from '../documents/workspaceSlice'
import { ask } from '../ui/ask'
import { counted } from '../ui/counted'
import { preferencesChanged } from './preferencesSlice'
import type { AppThunk } from './store'

type Named = Pick<Tab, 'kind' | 'id' | 'title'>

/** Sets the limit of every document, open or yet to be opened. */
export const changeUndoLimit =
  (undoLimit: number | null): AppThunk =>
  (dispatch) => {
    dispatch(preferencesChanged({ undoLimit }))
    for (const { id } of kinds) dispatch(setLimit(undoLimit ?? Infinity, { scope: id }))
  }

/** What a new limit would cost one document, in words. A branch is cut with its fork, or if long. */
function lossesOf(state: object, tab: Named, limit: number): string[] {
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

function askToDrop(why: string, losses: string[], ...otherAnswers: 'Keep all steps'[]) {
  const body = (
    <>
      <p className="muted">{why} These steps could no longer be undone or redone:</p>
      <ul>
        {losses.map((loss, index) => (
          <li key={index}>{loss}</li>
        ))}
      </ul>
      {otherAnswers.length > 0 && (
        <p className="muted">Keeping them sets Edit &gt; Undo limit to Unlimited.</p>
      )}
    </>
  )
  return ask('Drop steps from the history?', body, 'Drop steps', ...otherAnswers)
}

/** Asks first, if the limit would drop steps. */
export const chooseUndoLimit =
  (undoLimit: number | null): AppThunk<Promise<void>> =>
  async (dispatch, getState) => {
    const losses = selectTabs(getState()).flatMap((tab) =>
      lossesOf(getState(), tab, undoLimit ?? Infinity),
    )
    if (losses.length === 0 || (await askToDrop('The limit holds for every document.', losses))) {
      dispatch(changeUndoLimit(undoLimit))
    }
  }

/** Asks first, if the limit would cut the history that `load` brings. False if the user cancels. */
export const makeRoomForHistory =
  (document: Named, load: UnknownAction): AppThunk<Promise<boolean>> =>
  async (dispatch, getState) => {
    // Loading cuts a history to the limit, so it is measured in a new store, which has none.
    const trial = configureStore({
      reducer: { documents: documentsReducer },
      enhancers: (defaults) => defaults().concat(undoHistory(documentHistory)),
      devTools: false,
    })
    trial.dispatch(load)
    const limit = getState().preferences.undoLimit ?? Infinity
    const losses = lossesOf(trial.getState(), document, limit)
    if (losses.length === 0) return true
    const why = `The file holds more than your undo limit of ${counted(limit, 'step')}.`
    const answer = await askToDrop(why, losses, 'Keep all steps')
    if (answer === 'Keep all steps') dispatch(changeUndoLimit(null))
    return answer !== null
  }
