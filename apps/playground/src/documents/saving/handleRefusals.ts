import { effectFailed, selectPendingCalls, subscribeToHistory } from '@backstitch/core'
import type { EffectFailure, HistoryEvent } from '@backstitch/core'
import { addListener } from '@reduxjs/toolkit'
import type { AppStore, AppThunk, RootState } from '../../app/store'
import { notifyFailure } from '../../ui/notify'
import { refreshDocument } from '../colleague/refreshDocument'
import { addressOfScope, scopeOf, selectDocument, type DocumentAddress } from '../documentAddress'
import { refusedChanged, selectRefused } from '../drafts/refusedText'
import { isSameJson } from '../isSameJson'
import { kindOf } from '../kinds'
import { selectBody } from '../selectors'
import { selectTab } from '../workspaceSlice'

/** Keeps what was typed and unsent in `earlier`, and has gone since. Says whether there was any. */
const keepLostText =
  (address: DocumentAddress, earlier: object, { startsWithMove = false } = {}): AppThunk<boolean> =>
  (dispatch, getState) => {
    const [was, now] = [selectDocument(earlier, address), selectDocument(getState(), address)]
    const unsent = selectPendingCalls(earlier, scopeOf(address))
      // What was moved here has gone back to where it came from, but not what was typed since.
      .slice(startsWithMove ? 1 : 0)
      .filter(({ direction }) => direction === 'do')
      .map(({ action }) => action)
    const lost = was && now && kindOf(address).findLostText?.(unsent, was.content, now.content)
    if (!lost || Object.keys(lost).length === 0) return false
    dispatch(refusedChanged(address.id, { ...selectRefused(getState(), address.id), ...lost }))
    return true
  }

const answerRefusal =
  ({ scope, direction, label, error }: EffectFailure, rollback?: HistoryEvent): AppThunk =>
  (dispatch, getState) => {
    const tab = selectTab(getState(), addressOfScope(scope).id)
    const earlier = rollback?.previousState as RootState | undefined
    if (!tab) return
    // A keystroke lives on in the next one's request, so its refusal may take nothing back.
    if (earlier && isSameJson(selectBody(earlier, tab), selectBody(getState(), tab))) return
    const isMove = rollback?.entry?.linkedScopes !== undefined
    if (earlier && dispatch(keepLostText(tab, earlier, { startsWithMove: isMove }))) {
      return notifyFailure(`Your text was refused, and is kept in “${tab.title}”`, error)
    }
    if (isMove && direction !== 'do') {
      const half = `“${tab.title}” could not ${direction} its half of ${label}. Try again there`
      return notifyFailure(half, error)
    }
    const step = { do: label, undo: `Undo ${label}`, redo: `Redo ${label}` }[direction]
    notifyFailure(`${step} was refused and has been taken back`, error)
  }

/** Says what the server has refused, and keeps the text that was taken back with it. */
export function handleRefusals(store: AppStore): void {
  const rollbacks = new Map<string, HistoryEvent>()
  subscribeToHistory(store, (event) => {
    // One refusal can roll back several entries. The first event has the state before them all.
    const isNew = rollbacks.get(event.scope)?.action !== event.action
    if (event.kind !== 'rollback') rollbacks.delete(event.scope)
    else if (isNew) rollbacks.set(event.scope, event)
  })
  store.dispatch(
    addListener({
      actionCreator: effectFailed,
      effect({ payload }) {
        store.dispatch(answerRefusal(payload, rollbacks.get(payload.scope)))
        rollbacks.delete(payload.scope)
      },
    }),
  )
  // A colleague may have deleted the item that is being typed in.
  store.dispatch(
    addListener({
      actionCreator: refreshDocument.fulfilled,
      effect: ({ meta }, { getOriginalState }) =>
        void store.dispatch(keepLostText(meta.arg, getOriginalState() as object)),
    }),
  )
}
