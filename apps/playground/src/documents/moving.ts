import { flushEffects, transaction } from '@backstitch/core'
import type { AppStore, AppThunk } from '../app/store'
import { notify, notifyFailure } from '../ui/notify'
import { quoted } from '../ui/quoted'
import { dispatchTo, selectDocument } from './documentAddress'
import { selectRefused } from './drafts/refusedText'
import { applyEdit } from './editing'
import { kindOf } from './kinds'
import type { Tab } from './workspaceSlice'

/** The documents that can take what is selected in this one. */
export const destinationsOf = (from: Tab, tabs: Tab[]): Tab[] =>
  kindOf(from).edit.describe
    ? tabs.filter(({ kind, id }) => kind === from.kind && id !== from.id)
    : []

/** One transaction makes an entry in each document, and `linkedScopes()` undoes the two as one. */
export const moveSelection =
  (from: Tab, to: Tab): AppThunk =>
  (dispatch, getState) => {
    const { edit } = kindOf(from)
    const [source, target] = [from, to].map((tab) => selectDocument(getState(), tab))
    if (!source || !target || !edit.describe) return
    const what = `${edit.describe(source)} to ${quoted(to.title)}`
    try {
      if (selectRefused(getState(), from.id)) {
        throw new Error('Retry or discard the text that is not saved first.')
      }
      const insertion = edit.paste(edit.copy(source), target)
      if (!insertion) throw new Error('That document cannot hold it.')
      dispatch(
        transaction(`Move ${what}`, (inner) => {
          dispatchTo(to, inner)(applyEdit(insertion))
          dispatchTo(from, inner)(applyEdit(edit.remove(source)))
        }),
      )
      // A deletion waits for its toast. This one has none, and the server would hold the task twice.
      void flushEffects({ dispatch, getState } as AppStore)
      notify(`Moved ${what}`)
    } catch (error) {
      notifyFailure(`Could not move ${what}`, error)
    }
  }
